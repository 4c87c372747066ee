import './chart/chart.umd.min.js';

const { Chart } = window;
const LINE_COLOURS = ['#00e4a4', '#00a4e4', '#ffffff', '#ffa25c', '#d9a3ff', '#c8f06e', '#ff9ad5', '#a8c0f0'];
const GRID = { color: 'rgba(255, 255, 255, 0.12)' };
const DAY = 86_400_000;

Chart.defaults.color = '#a8c0f0';
Chart.defaults.font.family = 'Outfit, sans-serif';

let drawn;

function datasetsOf({ series, target }, [first, last]) {
  const datasets = series.map(({ label, isSold, points }, index) => {
    const colour = isSold ? '#ff7f6e' : LINE_COLOURS[index % LINE_COLOURS.length];
    const pointRadius = isSold ? 3 : points.length > 40 ? 0 : 2;
    return {
      label,
      data: points,
      showLine: !isSold,
      borderColor: colour,
      backgroundColor: colour,
      borderWidth: 2,
      pointRadius,
      clip: false,
    };
  });
  if (target === null) return datasets;
  const data = [first, last].map((x) => ({ x, y: target }));
  return [
    ...datasets,
    {
      label: 'Target',
      data,
      borderColor: '#f5c400',
      backgroundColor: '#f5c400',
      borderWidth: 1.5,
      borderDash: [6, 5],
      pointRadius: 0,
    },
  ];
}

export function drawChart(canvas) {
  const chart = JSON.parse(canvas.dataset.chart);
  const { currency, timeZone } = chart;
  const times = chart.series.flatMap(({ points }) => points.map(({ x }) => x));
  const [min, max] = [Math.min(...times), Math.max(...times)];
  const dates = (options) => new Intl.DateTimeFormat(undefined, { timeZone, ...options }).format;
  const tickStyles = [
    [DAY / 96, { timeStyle: 'medium' }],
    [DAY, { timeStyle: 'short' }],
    [7 * DAY, { weekday: 'short', hour: 'numeric' }],
    [300 * DAY, { month: 'short', day: 'numeric' }],
    [Number.POSITIVE_INFINITY, { year: 'numeric', month: 'short' }],
  ];
  const tick = dates(tickStyles.find(([span]) => max - min < span)[1]);
  const moment = dates({ dateStyle: 'medium', timeStyle: 'short' });
  const money = new Intl.NumberFormat('en-US', { style: 'currency', currency }).format;

  drawn?.destroy();
  drawn = new Chart(canvas, {
    type: 'line',
    data: { datasets: datasetsOf(chart, [min, max]) },
    options: {
      animation: false,
      maintainAspectRatio: false,
      interaction: { mode: 'nearest', intersect: false },
      scales: {
        x: {
          type: 'linear',
          min,
          max,
          grid: GRID,
          ticks: {
            callback: (time) => tick(time),
            count: canvas.parentElement.clientWidth < 500 ? 3 : 7,
            maxRotation: 0,
          },
        },
        y: { grace: '5%', grid: GRID, ticks: { callback: (amount) => money(amount) } },
      },
      plugins: {
        legend: { position: 'bottom', labels: { usePointStyle: true, boxHeight: 7 } },
        tooltip: {
          callbacks: {
            title: ([{ raw }]) => moment(raw.x),
            label: ({ dataset, raw }) => `${dataset.label}: ${money(raw.y)}`,
          },
        },
      },
    },
  });
}
