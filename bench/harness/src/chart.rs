//! The ratios as an SVG chart. The scale is logarithmic and the bars start at parity, so a loss
//! is as long as a win of the same factor.

use crate::report::Bars;

const WIDTH: f64 = 760.0;
const LINE: f64 = 16.0;
const LABELS_END: f64 = 250.0;
/// Room for the figure at the end of a bar.
const MARGIN: f64 = 50.0;

pub fn draw(groups: &[Bars]) -> String {
    let doublings = || groups.iter().flat_map(|group| &group.ratios).map(|(_, ratio)| ratio.log2());
    let low = doublings().fold(-1.0, f64::min).floor();
    let high = doublings().fold(1.0, f64::max).ceil();
    let step = (WIDTH - LABELS_END - 2.0 * MARGIN) / (high - low);
    let place = |doublings: f64| LABELS_END + MARGIN + (doublings - low) * step;

    let mut y = 3.0 * LINE;
    let mut marks = String::new();
    for group in groups {
        y += 1.75 * LINE;
        marks += &text(10.0, y, "font-weight='bold'", &group.title);
        for (label, ratio) in &group.ratios {
            y += LINE;
            let (parity, end) = (place(0.0), place(ratio.log2()));
            let (colour, anchor, gap) =
                if *ratio >= 1.0 { ("#2166ac", "start", 4.0) } else { ("#d6402b", "end", -4.0) };
            let (left, top, width) = (parity.min(end), y - 10.0, (end - parity).abs());
            marks += &text(LABELS_END, y, "text-anchor='end'", label);
            marks += &format!(
                "<rect x='{left:.1}' y='{top}' width='{width:.1}' height='12' fill='{colour}'/>\n"
            );
            marks +=
                &text(end + gap, y, &format!("text-anchor='{anchor}'"), &format!("{ratio:.2}×"));
        }
    }

    let (top, height) = (3.5 * LINE, y + LINE);
    let mut grid = text(
        10.0,
        1.5 * LINE,
        "font-size='15'",
        "fa's speed over logos's, on source text: right of 1× is faster",
    );
    for tick in low as i32..=high as i32 {
        let (x, colour) = (place(tick.into()), if tick == 0 { "#222" } else { "#ddd" });
        grid += &text(x, 3.0 * LINE, "text-anchor='middle'", &format!("{}×", 2_f64.powi(tick)));
        grid += &format!("<path d='M{x:.1} {top}V{:.1}' stroke='{colour}'/>\n", y + 6.0);
    }
    format!(
        "<svg xmlns='http://www.w3.org/2000/svg' width='{WIDTH}' height='{height}' \
         viewBox='0 0 {WIDTH} {height}' font-family='sans-serif' font-size='12' fill='#222'>\n\
         <rect width='100%' height='100%' fill='white'/>\n{grid}{marks}</svg>\n"
    )
}

fn text(x: f64, y: f64, attributes: &str, content: &str) -> String {
    let content = content.replace('&', "&amp;").replace('<', "&lt;");
    format!("<text x='{x:.1}' y='{y}' {attributes}>{content}</text>\n")
}
