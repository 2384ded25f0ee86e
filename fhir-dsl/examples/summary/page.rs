//! The HTML. All text from a record goes through `escape`.

use axum::response::Html;

use crate::chart::{Chart, Section};

const STYLE: &str =
    "body { font: 16px/1.5 system-ui, sans-serif; max-width: 44rem; margin: 2rem auto; padding: 0 1rem }
    h1 { margin-bottom: 0 } h1 + p { margin-top: 0; color: #555 } h2 { font-size: 1.1rem; margin: 1.5rem 0 .25rem }
    table { width: 100%; border-collapse: collapse } th { width: 30%; text-align: left; font-weight: normal }
    th, td { padding: .3rem 1rem .3rem 0; border-top: 1px solid #ddd; vertical-align: top } .problem { color: #a00 }";

pub fn summary(chart: &Chart) -> Html<String> {
    let sections: String = chart.sections.iter().map(section).collect();
    page(&format!("<h1>{}</h1><p>{}</p>{sections}", escape(&chart.name), escape(&chart.details)))
}

pub fn failure(message: &str) -> Html<String> {
    page(&format!(r#"<h1>Patient summary</h1><p class="problem">{}</p><a href="/launch">Log in</a>"#, escape(message)))
}

fn section(Section { title, items, is_in_doubt }: &Section) -> String {
    let row = |[name, remark]: &[String; 2]| format!(r#"<tr><th scope="row">{}<td>{}"#, escape(name), escape(remark));
    let list = match items {
        Ok(items) if items.is_empty() => "<p>None recorded.</p>".into(),
        Ok(items) => format!("<table>{}</table>", items.iter().map(row).collect::<String>()),
        Err(error) => format!(r#"<p class="problem">This could not be read ({:?}).</p>"#, error.kind()),
    };
    let doubt = if *is_in_doubt { r#"<p class="problem">This list may be incomplete.</p>"# } else { "" };
    format!("<h2>{title}</h2>{list}{doubt}")
}

fn page(body: &str) -> Html<String> {
    Html(format!(
        r#"<!doctype html><html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width">
        <title>Patient summary</title><style>{STYLE}</style>{body}</html>"#
    ))
}

fn escape(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;").replace('\'', "&#39;")
}
