- id: stubtrace-check
  name: stubtrace check
  description: Check the stubs alone, against their sources, and against any traces.
  entry: stubtrace check
  language: python
  types_or: [python, pyi]
  # A change to one file can break the stub of another, so all stubs are checked.
  pass_filenames: false
