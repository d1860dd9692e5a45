// Draws each figure of the page from its data. Names come from users, so they only ever reach the page as text.
(function () {
  'use strict';

  const INK = '#1f2933';
  const MUTED = '#52606d';
  const RULE = '#e9edf0';
  const FONT = getComputedStyle(document.body).fontFamily;
  const SHAPES = ['circle', 'diamond', 'triangle', 'rect', 'path://M0 0h10l-5 10z',
    'path://M3 0h4v3h3v4h-3v3h-4v-3h-3v-4h3z', 'path://M2 0l3 3 3-3 2 2-3 3 3 3-2 2-3-3-3 3-2-2 3-3-3-3z'];
  const COMPACT = new Intl.NumberFormat('en', {notation: 'compact', maximumSignificantDigits: 4});
  const FULL = new Intl.NumberFormat('en', {maximumSignificantDigits: 4});

  const isNumber = (value) => typeof value === 'number';
  const layersOf = (figure) => figure.panels.flatMap((panel) => panel.layers);
  const largest = (values) => values.filter(isNumber).reduce((a, b) => Math.max(a, b), -Infinity);
  const smallest = (values) => values.filter(isNumber).reduce((a, b) => Math.min(a, b), Infinity);
  const isWhole = (axis) => axis !== undefined && axis.scale === 'whole';
  const exponent = (value) => Number(value.toPrecision(3)).toExponential();
  const isTiny = (value) => value !== 0 && Math.abs(value) < 1e-4;

  function tick(value, axis) {
    if (isTiny(value)) {
      return exponent(value);
    }
    return Math.abs(value) >= 1e3 && !isWhole(axis) ? COMPACT.format(value).replace('K', 'k') : String(Number(value.toPrecision(6)));
  }

  function written(value, axis) {
    return isWhole(axis) || isTiny(value) ? tick(value, axis) : FULL.format(value);
  }

  // Layout

  function columnsOf(figure, width) {
    const count = figure.panels.length;
    const wanted = figure.form === 'shared-scale' ? (count > 48 ? 8 : 6) : count === 4 || count > 6 ? 4 : 3;
    return Math.max(1, Math.min(count, wanted, Math.floor(width / (figure.form === 'shared-scale' ? 110 : 220))));
  }

  function legendHeight(names, width) {
    
    let rows = 1;
    let used = 0;
    for (const name of names) {
      const own = echarts.format.getTextRect(name, '12px ' + FONT).width + 37;
      used += own;
      if (used > width && used > own) {
        rows++;
        used = own;
      }
    }
    return rows * 22;
  }

  function layoutOf(figure, names, width) {
    const single = figure.panels.length === 1;
    const shared = figure.form === 'shared-scale';
    const columns = columnsOf(figure, width);
    const top = legendHeight(names, width - 10) + 4;
    // A legend of up to three rows takes its room from the plot, so that figures side by side line up.
    const height = single ? Math.max(218, 288 - top) : shared ? 92 : figure.panels.length <= columns ? 220 : 178;
    const cell = {width: (width - (shared ? 62 : 18)) / columns, height};
    const pad = shared ? {left: 0, right: 14, top: 6, bottom: 6} : {left: 44, right: 22, top: 24, bottom: 24};
    pad.top = figure.panels[0].title === '' ? 10 : pad.top;
    const grids = figure.panels.map((panel, i) => ({
      left: (shared ? 62 : 18) + (i % columns) * cell.width + pad.left,
      top: top + Math.floor(i / columns) * cell.height + pad.top,
      width: cell.width - pad.left - pad.right,
      height: cell.height - pad.top - pad.bottom,
    }));
    const bottom = top + Math.ceil(grids.length / columns) * cell.height;
    return {grids, columns, shared, top, bottom, width, height: bottom + (shared ? 40 : 20)};
  }

  // Axes

  function axisOf(spec, values, options) {
    // An axis of small numbers has exponents throughout, as decimals would run into its name.
    const size = largest(values.filter(isNumber).map(Math.abs));
    const small = !isWhole(spec) && size > 0 && size < 0.005;
    const label = (value) => small && value !== 0 ? exponent(value) : tick(value, spec);
    const axis = {
      type: spec.scale === 'log' ? 'log' : 'value',
      scale: spec.scale !== 'from-zero' && spec.scale !== 'percent',
      max: spec.scale === 'percent' ? 100 : undefined,
      gridIndex: options.panel,
      splitNumber: options.splits,
      axisLine: {show: options.horizontal, onZero: false, lineStyle: {color: '#9aa5b1'}},
      axisTick: {show: options.horizontal},
      splitLine: {show: !options.horizontal, lineStyle: {color: RULE}},
      axisLabel: {show: options.labelled, color: MUTED, fontSize: 11.5, formatter: label, hideOverlap: true},
    };
    if (isWhole(spec)) {
      // A little room at each end keeps bars and bubbles whole, and leaves the ends without a tick of their own.
      const room = Math.max(0.6, (largest(values) - smallest(values)) / 100);
      Object.assign(axis, {min: smallest(values) - room, max: largest(values) + room, minInterval: 1});
      Object.assign(axis.axisLabel, {showMinLabel: false, showMaxLabel: false});
      axis.axisTick.show = false;
    }
    return axis;
  }

  function axesOf(figure, layout) {
    const all = layersOf(figure);
    const count = figure.panels.length;
    const xAxis = figure.panels.map((panel, i) => axisOf(figure.x, (layout.shared ? all : panel.layers).flatMap((l) => l.x), {
      panel: i,
      horizontal: true,
      splits: Math.max(isWhole(figure.x) ? 3 : 2, Math.round(layout.grids[i].width / (isWhole(figure.x) ? 70 : 95))),
      labelled: !layout.shared || i + layout.columns >= count,
    }));
    const yAxis = figure.panels.map((panel, i) => axisOf(figure.y, panel.layers.flatMap((l) => l.y), {
      panel: i,
      horizontal: false,
      splits: count === 1 ? 5 : layout.shared ? 2 : 3,
      labelled: !layout.shared || i % layout.columns === 0,
    }));
    figure.panels.forEach((panel, i) => {
      // One year's vast interval must not flatten the rest, so its band runs off the top.
      const top = 3 * largest(panel.layers.flatMap((layer) => layer.y));
      if (figure.y.scale === 'from-zero' && top > 0 && largest(panel.layers.flatMap((layer) => layer.upper || [])) > top) {
        yAxis[i].max = top;
        yAxis[i].axisLabel.showMaxLabel = false;
      }
      if (figure.x.scale === 'free' && panel.layers.some((layer) => layer.kind === 'bars')) {
        xAxis[i].boundaryGap = ['10%', '10%'];
      }
    });
    if (layout.shared) {
      yAxis.forEach((axis) => {
        axis.max = largest(all.flatMap((layer) => layer.y));
        axis.axisLabel.showMaxLabel = false;
        axis.splitLine.show = false;
      });
    }
    if (figure.form === 'kobe') {
      const reach = (values) => Math.max(2, Math.ceil(2.1 * largest(values)) / 2);
      xAxis[0].max = reach(all.flatMap((layer) => layer.x));
      yAxis[0].max = reach(all.flatMap((layer) => layer.y));
      yAxis[0].splitLine.show = false;
    }
    return {xAxis, yAxis};
  }

  function textsOf(figure, layout) {
    const text = (content, x, y, style, rotation) => ({
      type: 'text', x, y, rotation, z: 6, silent: true,
      style: Object.assign({text: content, fill: MUTED, fontSize: 12, fontFamily: FONT}, style),
    });
    const middle = {align: 'center', verticalAlign: 'middle'};
    return [
      text(figure.x.name, (layout.width + 46) / 2, layout.height - 10, middle, 0),
      text(figure.y.name, 8, (layout.top + layout.bottom - 14) / 2, middle, Math.PI / 2),
      ...figure.panels.map((panel, i) => text(panel.title, layout.grids[i].left, layout.grids[i].top + (layout.shared ? 3 : -15),
          {fill: INK, fontWeight: 600, width: layout.grids[i].width, overflow: 'truncate'}, 0)),
    ];
  }

  // Marks

  function bandOf(layer, base) {
    const rows = layer.x.map((x, i) => [x, layer.lower[i], layer.upper[i]]).filter((row) => row.every(isNumber));
    const outline = (api) => [
      ...rows.map((row) => api.coord([row[0], row[1]])),
      ...rows.map((row) => api.coord([row[0], row[2]])).reverse(),
    ];
    return Object.assign({}, base, {
      type: 'custom', z: 1, silent: true, clip: true, tooltip: {show: false}, data: rows, encode: {x: 0, y: [1, 2]},
      renderItem: (item, api) => item.dataIndex > 0 ? undefined
          : {type: 'polygon', shape: {points: outline(api)}, style: {fill: layer.colour, opacity: 0.17}},
    });
  }

  function bubblesOf(layer, panel, grid) {
    const across = (key, pixels) => pixels / new Set(panel.layers.flatMap((each) => each[key])).size;
    // Area is in proportion to the value. A residual of 3, or the largest amount, just outgrows its cell.
    const full = layer.kind === 'amounts' ? largest(layer.value) / 1.5 : 3;
    const size = Math.min(24, 1.5 * Math.min(across('x', grid.width), across('y', grid.height)));
    return {
      type: 'scatter',
      symbolSize: (point) => Math.max(1.5, size * Math.sqrt(Math.min(Math.abs(point[4]) / full, 3))),
      itemStyle: {color: layer.colour, opacity: 0.7},
    };
  }

  function markOf(layer, panel, grid) {
    const line = (width, type) => ({type: 'line', showSymbol: layer.x.length === 1, symbol: 'circle', lineStyle: {width, type}});
    const small = grid.width < 300;
    switch (layer.kind) {
      case 'guide':
        return Object.assign(line(1.3, 'dashed'), {symbol: 'none'});
      case 'thin':
        return line(1.4);
      case 'peel':
        return Object.assign(line(1.6), {showSymbol: true, symbolSize: (point, at) => at.dataIndex === layer.x.length - 1 ? 7 : 0});
      case 'path':
        return Object.assign(line(1), {showSymbol: true, symbolSize: 5});
      case 'points':
        return {type: 'scatter', z: 4, symbolSize: small || layer.x.length > 150 ? 4 : 6, itemStyle: {color: layer.colour, opacity: 0.8}};
      case 'markers': {
        const position = panel.layers.filter((each) => each.kind === 'markers').indexOf(layer);
        return {
          type: 'scatter', z: 5, symbolSize: 13, symbolKeepAspect: true, symbol: SHAPES[position % SHAPES.length],
          itemStyle: {color: layer.colour, opacity: 1, borderColor: '#fff', borderWidth: 1},
        };
      }
      case 'bars':
        return {type: 'bar', z: 2, barWidth: '88%', barGap: '-100%'};
      case 'bubbles':
      case 'amounts':
        return bubblesOf(layer, panel, grid);
      default:
        return line(small ? 1.5 : 2);
    }
  }

  function quadrants() {
    const area = (from, to, colour, label, position) => [
      {coord: from, itemStyle: {color: colour, opacity: 0.16}, label: {formatter: label, position, color: MUTED, fontSize: 11, opacity: 1}},
      {coord: to},
    ];
    return {
      type: 'line', data: [],
      markArea: {
        silent: true, z: 0,
        data: [
          area([0, 1], [1, Infinity], '#d55e00', 'Low SSB, high F', 'insideTopLeft'),
          area([1, 1], [Infinity, Infinity], '#f0e442', 'High F', 'insideTopRight'),
          area([0, 0], [1, 1], '#f0e442', 'Low SSB', 'insideBottomLeft'),
          area([1, 0], [Infinity, 1], '#0072b2', 'Within both', 'insideBottomRight'),
        ],
      },
    };
  }

  function seriesOf(figure, layout) {
    const series = figure.panels.flatMap((panel, p) => panel.layers.flatMap((layer) => {
      // Without a zlevel, ECharts 5.3 warns in the console when a line is hovered.
      const base = {name: layer.name, xAxisIndex: p, yAxisIndex: p, zlevel: 0, z: 3, itemStyle: {color: layer.colour}};
      const at = (values, i) => values ? values[i] : null;
      const data = layer.x.map((x, i) => [x, layer.y[i], at(layer.lower, i), at(layer.upper, i), at(layer.value, i)]);
      const mark = Object.assign({}, base, {data, encode: {x: 0, y: 1}}, markOf(layer, panel, layout.grids[p]));
      return layer.lower ? [mark, bandOf(layer, base)] : [mark];
    }));
    return figure.form === 'kobe' ? [...series, quadrants()] : series;
  }

  // A formatter that gave a string would have it read as HTML, so this gives elements.
  function tooltipOf(figure) {
    const row = (box, content) => box.appendChild(document.createElement('div')).textContent = content;
    const formatter = (hovered) => {
      const points = [].concat(hovered).filter((point) => point.seriesType !== 'custom' && isNumber(point.value[1]));
      const box = document.createElement('div');
      points.forEach((point, i) => {
        const [x, y, lower, upper, value] = point.value;
        if (i === 0) {
          row(box, figure.x.name + ': ' + written(x, figure.x));
        }
        const band = isNumber(lower) && isNumber(upper) ? ' (' + written(lower) + ' to ' + written(upper) + ')' : '';
        row(box, (isNumber(value) ? figure.y.name : point.seriesName) + ': ' + written(y, figure.y) + band);
        if (isNumber(value)) {
          row(box, figure.value_name + ': ' + (Number.isInteger(value) ? value : written(value)));
        }
      });
      return box;
    };
    const trigger = figure.value_name !== '' || !isWhole(figure.x) ? 'item' : 'axis';
    return {trigger, formatter, confine: true, textStyle: {fontSize: 12, color: INK}};
  }

  function legendOf(figure) {
    const entries = new Map();
    for (const layer of layersOf(figure).filter((each) => each.name !== '')) {
      const plain = ['line', 'thin', 'guide'].includes(layer.kind);
      entries.set(layer.name, plain ? {name: layer.name, itemStyle: {opacity: 0}} : {name: layer.name});
    }
    const data = entries.size > 1 ? [...entries.values()] : [];
    const itemWidth = layersOf(figure).some((layer) => layer.kind === 'markers') ? 11 : 20;
    return {show: data.length > 0, data, top: 2, left: 0, padding: 2, itemWidth, itemHeight: 11, itemGap: 11, textStyle: {color: MUTED}};
  }

  function draw(element, figure) {
    const width = element.clientWidth;
    const legend = legendOf(figure);
    const layout = layoutOf(figure, legend.data.map((entry) => entry.name), width);
    element.style.height = layout.height + 'px';
    echarts.dispose(element);
    echarts.init(element, null, {renderer: 'svg'}).setOption(Object.assign(axesOf(figure, layout), {
      animation: false,
      progressive: 0,
      textStyle: {fontFamily: FONT},
      grid: layout.grids,
      graphic: textsOf(figure, layout),
      series: seriesOf(figure, layout),
      tooltip: tooltipOf(figure),
      legend,
    }));
    element.querySelector('svg').setAttribute('viewBox', '0 0 ' + width + ' ' + layout.height);
  }

  function drawAll(figures) {
    document.querySelectorAll('.chart').forEach((element, i) => {
      try {
        draw(element, figures[i]);
      } catch (error) {
        element.textContent = 'This figure could not be drawn. Its numbers are in the file named below.';
        console.error(error);
      }
    });
  }

  const figures = JSON.parse(document.getElementById('figures').textContent);
  let drawnWidth = document.body.clientWidth;
  let waiting;
  drawAll(figures);
  addEventListener('resize', () => {
    clearTimeout(waiting);
    waiting = setTimeout(() => {
      if (document.body.clientWidth !== drawnWidth) {
        drawnWidth = document.body.clientWidth;
        drawAll(figures);
      }
    }, 200);
  });
  addEventListener('beforeprint', () => document.querySelectorAll('details').forEach((folded) => folded.open = true));
})();
