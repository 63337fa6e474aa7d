from lib import Chart

for chart in (
    Chart("sales", height=10),
    Chart("costs", height=4, colour="Red"),
    Chart("staff", opacity=0.5, height=7),
):
    print(chart.title, chart.height, chart.colour, chart.opacity)
