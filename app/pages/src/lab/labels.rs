//! Barcode labels, on sheets of three by eight.

use service::lab::labels::{self, MAX_LABELS};
use service::lab::worksheet;

use crate::prelude::*;

const PER_SHEET: usize = 24;

#[derive(Deserialize)]
pub struct LabelsQuery {
    /// How many new codes.
    pub tubes: Option<usize>,
    /// A date, as typed, so that a faulty one gets its warning.
    pub pools: Option<String>,
}

#[derive(Clone)]
struct Barcode {
    code: String,
    svg: String,
}

pub async fn show(visit: Visit, Query(query): Query<LabelsQuery>) -> Result<Response> {
    let texts: Vec<String> = match query.pools.as_ref().and_then(|date| date.trim().parse().ok()) {
        Some(date) => {
            let day = worksheet::day(&visit.ctx, &visit.actor, Some(date)).await?;
            day.tests.into_iter().map(|test| test.code).collect()
        }
        None => labels::new_tube_codes(&visit.actor, query.tubes.unwrap_or(0))?,
    };
    let barcode = |code: String| Ok(Barcode { svg: codes::barcode_svg(&code)?, code });
    let barcodes = texts.into_iter().map(barcode).collect::<Result<_>>()?;
    visit.render(move || view! { <LabelsPage barcodes is_for_pools=query.pools.is_some() /> }).await
}

#[component]
fn LabelsPage(barcodes: Vec<Barcode>, is_for_pools: bool) -> impl IntoView {
    let is_empty = barcodes.is_empty();
    view! {
        <Page title=t!(site.nav_labels) lead=t!(lab.labels_lead)>
            <div class="columns on-screen"><ForTubes /><ForPools /></div>
            {(is_empty && is_for_pools).then(|| view! { <Notice tone=Tone::Warn text=t!(lab.no_pools_yet) /> })}
            {(!is_empty).then(|| view! { <div class="actions"><PrintButton /></div> })}
            {barcodes.chunks(PER_SHEET).map(|sheet| view! { <LabelSheet barcodes=sheet.to_vec() /> }).collect_view()}
        </Page>
    }
}

#[component]
fn ForTubes() -> impl IntoView {
    view! {
        <Card title=t!(lab.for_tubes)>
            <QueryForm>
                <WholeField
                    name=field!(LabelsQuery.tubes)
                    label=t!(lab.how_many)
                    min=1
                    max={MAX_LABELS as u32}
                    value=PER_SHEET.to_string()
                    required=true
                />
                <Submit label=t!(lab.make_labels) />
            </QueryForm>
        </Card>
    }
}

#[component]
fn ForPools() -> impl IntoView {
    let today = use_visit().dates().today.to_string();
    view! {
        <Card title=t!(lab.for_pools)>
            <QueryForm>
                <TextField name=field!(LabelsQuery.pools) label=t!(lab.day) kind="date" value=today required=true />
                <Submit label=t!(lab.make_labels) />
            </QueryForm>
        </Card>
    }
}

#[component]
fn LabelSheet(barcodes: Vec<Barcode>) -> impl IntoView {
    let label = |Barcode { code, svg }| {
        view! { <div class="label"><Drawing class="barcode" description=code.clone() svg />{code}</div> }
    };
    view! { <div class="label-sheet">{barcodes.into_iter().map(label).collect_view()}</div> }
}
