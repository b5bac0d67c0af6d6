import { cellArea } from "../../../grid/area";
import type { Chart } from "../../../report/sheet";
import { rangeOn } from "../request";
import { CALL_BYTES, OBJECT_BYTES, type Stroke, textBytes } from "./stroke";

const TYPES = { line: "LineMarkers", "stacked-column": "ColumnStacked" } as const;

export function chartStroke(chart: Chart): Stroke {
  const words = [chart.title, ...chart.series.map((series) => series.name)].join("");
  return {
    bytes: (OBJECT_BYTES + CALL_BYTES) * 8 * (chart.series.length + 1) + textBytes(words),
    draw: (sheet) => drawChart(sheet, chart),
  };
}

function drawChart(sheet: Excel.Worksheet, chart: Chart): void {
  const { kind, title, categories, series, place } = chart;
  const drawn = sheet.charts.add(TYPES[kind], rangeOn(sheet, series[0].values), "Columns");
  drawn.title.text = title;
  drawn.legend.visible = series.length > 1;
  if (series.length > 1) drawn.legend.position = "Bottom";
  series.forEach(({ name, values, color }, index) => {
    const target = index === 0 ? drawn.series.getItemAt(0) : drawn.series.add(name);
    target.name = name;
    target.setValues(rangeOn(sheet, values));
    target.setXAxisValues(rangeOn(sheet, categories));
    paint(target, kind, color);
  });
  const last = cellArea(place.row + place.rows - 1, place.column + place.columns - 1);
  drawn.setPosition(rangeOn(sheet, cellArea(place.row, place.column)), rangeOn(sheet, last));
}

function paint(series: Excel.ChartSeries, kind: Chart["kind"], color: string): void {
  if (kind === "line") {
    series.format.line.color = color;
    series.markerBackgroundColor = color;
    series.markerForegroundColor = color;
  } else {
    series.format.fill.setSolidColor(color);
  }
}
