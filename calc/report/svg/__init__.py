"""Figures as inline SVG. Colours are presentation attributes, so a figure also stands without the site's CSS."""

from html import escape

from calc.core.figures import Chart, Figure, Plot
from calc.core.text import Style
from calc.report.svg.drawing import drawing_svg
from calc.report.svg.plot import plot_svg


def bare_svg(figure: Figure, style: Style) -> str:
    if isinstance(figure, Chart):
        from calc.report.svg.chart import chart_svg  # Few pages have a chart, and the rest start sooner without.

        return chart_svg(figure, style)
    return plot_svg(figure, style) if isinstance(figure, Plot) else drawing_svg(figure, style)


def figure_svg(figure: Figure, style: Style) -> str:
    if isinstance(figure, Chart):
        from calc.report.svg.chart import chart_html

        return chart_html(figure, style)
    svg = bare_svg(figure, style)
    return f'<figure class="kb-figure">{svg}<figcaption>{escape(figure.title.render(style))}</figcaption></figure>'
