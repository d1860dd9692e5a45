// Added to a copy of a report by the tests. It hovers over each chart, and then writes what it found into the page.
addEventListener('load', () => {
  const charts = [...document.querySelectorAll('.chart')].map((element) => {
    const chart = echarts.getInstanceByDom(element);
    const series = chart.getOption().series;
    chart.dispatchAction({type: 'showTip', seriesIndex: 0, dataIndex: 1});
    const colours = series.filter((each) => each.data.length > 0).map((each) => each.itemStyle.color);
    const svg = element.querySelector('svg').outerHTML;
    return {
      drawn: colours.length > 0 && colours.every((colour) => svg.includes(colour)) && !svg.includes('NaN'),
      text: element.querySelector('svg').textContent,
      tooltips: element.lastElementChild.textContent,
    };
  });
  const found = {
    title: document.querySelector('h1').textContent,
    charts: charts.length,
    drawn: charts.filter((chart) => chart.drawn).length,
    chartText: charts.map((chart) => chart.text).join('\n'),
    tooltips: charts.map((chart) => chart.tooltips).join('\n'),
    pageText: document.querySelector('main').innerText,
    requests: performance.getEntriesByType('resource').length,
    markup: document.querySelectorAll('i').length,
  };
  document.documentElement.textContent = 'FOUND ' + encodeURIComponent(JSON.stringify(found)) + ' END';
});
