from lib import Banner, Photo, captions, invalidate

print(captions([Photo(20), Banner()]))
invalidate(Photo(1))
invalidate(Banner())
