//! Plates: the layout to load, and the picture of a run.

use protocol::{Plate, Well, WellRole, name_key};
use service::lab::plates::{self, Layout};
use service::lab::runs::Review;

use super::calls::{call_name, tone_of};
use crate::prelude::*;

#[derive(Deserialize)]
pub struct PlateQuery {
    pub assay: String,
    number: Option<usize>,
}

/// What a well shows. Its mark repeats its colour in a character.
pub struct Filling {
    well: Well,
    tone: Tone,
    mark: &'static str,
    name: String,
}

pub async fn layout_file(visit: Visit, Query(query): Query<PlateQuery>) -> Result<Response> {
    let plate = plates::download(&visit.ctx, &visit.actor, &query.assay, query.number).await?;
    Ok(download(&format!("plate-{}-{}.csv", visit.dates().today, plate.number), CSV, plate.as_csv()))
}

pub async fn start_afresh(visit: Visit) -> Result<Response> {
    plates::start_afresh(&visit.ctx, &visit.actor).await?;
    Ok(visit.reload_with(say!(visit.language, lab.laid_out)))
}

#[component]
pub fn StartingAfresh() -> impl IntoView {
    view! {
        <GuardedForm action=paths::LayOutAfresh summary=t!(lab.afresh) consequence=t!(lab.afresh_text)>
            <Submit class="danger" label=t!(lab.afresh_now) />
        </GuardedForm>
    }
}

/// A plate to load, with what goes into each well.
#[component]
pub fn PlateLayout(layout: Layout) -> impl IntoView {
    let Layout { number, is_fixed, wells } = layout;
    let (tone, text) = if is_fixed { (Tone::Good, t!(lab.fixed)) } else { (Tone::Plain, t!(lab.not_fixed)) };
    let fillings =
        wells.into_iter().map(|(well, name)| Filling { well, tone: Tone::Plain, mark: "●", name });
    let file =
        use_visit().query.with(&field!(PlateQuery.number), number).appended_to(&paths::PlateFile.to_string());
    view! {
        <div class="card-head"><h3>{t!(lab.plate_number, number)}</h3><Badge tone text /></div>
        <PlatePicture fillings=fillings.collect() />
        <div class="actions"><a class="button quiet" href=file>{t!(lab.download_layout, number)}</a></div>
    }
}

/// Empty for a file that names no wells.
pub fn fillings_of(review: &Review) -> Vec<Filling> {
    let mut fillings: Vec<Filling> = Vec::new();
    for reading in review.readings.iter().filter(|reading| !reading.omitted) {
        let Some(well) = reading.well.filter(|&well| fillings.iter().all(|known| known.well != well)) else {
            continue;
        };
        let proposal = review.proposals.iter().find(|one| name_key(&one.sample) == name_key(&reading.sample));
        let (tone, mark, what) = match (review.run.assay.role_of(reading), proposal.map(|one| one.call)) {
            (WellRole::Sample, Some(call)) => {
                (tone_of(call), ["−", "+", "?", "!"][call as usize], call_name(call))
            }
            (WellRole::Sample, None) => (Tone::Plain, "×", t!(lab.no_such_pool)),
            _ => (Tone::Plain, "C", t!(lab.control)),
        };
        fillings.push(Filling { well, tone, mark, name: format!("{} ({what})", reading.sample) });
    }
    fillings
}

#[component]
pub fn PlatePicture(fillings: Vec<Filling>) -> impl IntoView {
    let plate = Plate::holding(fillings.iter().map(|filling| filling.well));
    let edge = |label: String| view! { <span>{label}</span> };
    let well = |well: Well| {
        let row_name = (well.column == 0).then(|| edge(char::from(b'A' + well.row).into()));
        let content = match fillings.iter().find(|filling| filling.well == well) {
            Some(Filling { tone, mark, name, .. }) => {
                view! { <span class=tone.class("well filled") title=format!("{well}: {name}")>{*mark}</span> }
                    .into_any()
            }
            None => view! { <span class="well"></span> }.into_any(),
        };
        (row_name, content)
    };
    let class = if plate == Plate::Wells96 { "plate" } else { "plate dense" };
    let texts = fillings.iter().map(|filling| format!("{} {}", filling.well, filling.name)).collect();
    view! {
        <div class=class aria-hidden="true">
            {edge(String::new())}
            {(1..=plate.columns()).map(|column| edge(column.to_string())).collect_view()}
            {plate.wells().map(well).collect_view()}
        </div>
        <Disclosure summary=t!(lab.well_by_well)><TextList class="chips" texts /></Disclosure>
    }
}
