//! Barcode labels, on sheets or on a roll.

use service::lab::equipment::{self, LabelStock};
use service::lab::labels::{self, MAX_LABELS};
use service::lab::worksheet;

use crate::prelude::*;

pub fn stock_name(stock: LabelStock) -> String {
    match stock {
        LabelStock::A4 => t!(lab.stock_a4),
        LabelStock::Letter => t!(lab.stock_letter),
        LabelStock::Roll => t!(lab.stock_roll),
    }
}

/// How many labels are shown together, which on a sheet is as many as it holds.
fn batch(stock: LabelStock) -> usize {
    if stock == LabelStock::Letter { 30 } else { 24 }
}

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
    let stock = equipment::get(&visit.ctx, &visit.actor).await?.labels;
    visit.render(move || view! { <LabelsPage barcodes stock is_for_pools=query.pools.is_some() /> }).await
}

#[component]
fn LabelsPage(barcodes: Vec<Barcode>, stock: LabelStock, is_for_pools: bool) -> impl IntoView {
    let is_empty = barcodes.is_empty();
    view! {
        <Page title=t!(site.nav_labels) lead=t!(lab.labels_lead)>
            <p>{format!("{}. ", stock_name(stock))}<a href=paths::Equipment>{t!(lab.change_stock)}</a></p>
            <div class="columns on-screen"><ForTubes usual=batch(stock) /><ForPools /></div>
            {(is_empty && is_for_pools).then(|| view! { <Notice tone=Tone::Warn text=t!(lab.no_pools_yet) /> })}
            {(!is_empty).then(|| view! { <div class="actions"><PrintButton /></div> })}
            {barcodes.chunks(batch(stock)).map(|sheet| view! { <LabelSheet barcodes=sheet.to_vec() stock /> }).collect_view()}
        </Page>
    }
}

#[component]
fn ForTubes(usual: usize) -> impl IntoView {
    view! {
        <Card title=t!(lab.for_tubes)>
            <QueryForm>
                <WholeField
                    name=field!(LabelsQuery.tubes)
                    label=t!(lab.how_many)
                    min=1
                    max={MAX_LABELS as u32}
                    value=usual.to_string()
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
fn LabelSheet(barcodes: Vec<Barcode>, stock: LabelStock) -> impl IntoView {
    let label = |Barcode { code, svg }| {
        view! { <div class="label"><Drawing class="barcode" description=code.clone() svg />{code}</div> }
    };
    view! { <div class="label-sheet" data-stock=code_of(stock)>{barcodes.into_iter().map(label).collect_view()}</div> }
}
