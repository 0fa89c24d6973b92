import { init } from 'echarts'

export interface Chart {
  /** Of the file, without its extension. */
  name: string
  title: string
  x: string
  y: string
  /** Sets the points evenly apart, in place of a linear x axis. */
  steps?: boolean
  series: { name: string; points: [x: number, y: number][] }[]
}

/** Okabe and Ito's, which colour-blind readers can tell apart. */
const COLOURS = ['#009e73', '#d55e00', '#0072b2', '#cc79a7']
const SYMBOLS = ['circle', 'rect', 'triangle', 'diamond']

/** A line chart as SVG, on white so that it can be read on a dark page too. */
export function renderChart({ title, x, y, steps, series }: Chart): string {
  const chart = init(null, null, { renderer: 'svg', ssr: true, width: 640, height: 380 })
  chart.setOption({
    animation: false,
    backgroundColor: '#fff',
    color: COLOURS,
    textStyle: { fontFamily: 'sans-serif' },
    title: { text: title, left: 'center', top: 12, textStyle: { fontSize: 15 } },
    legend: { bottom: 10, itemGap: 24 },
    grid: { left: 76, right: 36, top: 54, bottom: 88 },
    xAxis: { type: steps ? 'category' : 'value', name: x, nameLocation: 'middle', nameGap: 30 },
    yAxis: { type: 'value', name: y, nameLocation: 'middle', nameGap: 52 },
    series: series.map(({ name, points }, at) => ({
      type: 'line',
      name,
      symbol: SYMBOLS[at],
      symbolSize: 8,
      data: steps ? points.map(([step, value]) => [step.toLocaleString('en-US'), value]) : points,
    })),
  })
  const svg = chart.renderToSVGString()
  chart.dispose()
  return `${svg}\n`
}
