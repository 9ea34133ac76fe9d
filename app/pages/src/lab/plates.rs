//! Plates: the layout to load, and the picture of a run.

use protocol::{Plate, Well, WellRole, name_key};
use service::lab::plates::{self, Layout};
use service::lab::runs::Review;

use super::calls::{call_name, tone_of};
use crate::web::prelude::*;

/// What a well shows. Its mark repeats its colour in a character.
struct Filling {
    well: Well,
    tone: Tone,
    mark: &'static str,
    name: String,
}

pub async fn layouts(v: &Visit) -> Result<Vec<AnyView>> {
    let assay = v.query.get("assay");
    let plates = plates::layouts(&v.ctx, &v.actor, assay).await?;
    let layout = |Layout { number, wells: plate, .. }| {
        let fillings =
            plate.into_iter().map(|(well, name)| Filling { well, tone: Tone::Plain, mark: "●", name });
        let mut query = v.query.clone();
        query.push("number", &number.to_string());
        let file = quiet_link(
            format!("/lab/runs/plate.csv?{}", query.encode()),
            say!(v.l, lab.download_layout, number),
        );
        all![picture(v, fillings.collect()), actions(all![file])].into_any()
    };
    Ok(plates.into_iter().map(layout).collect())
}

pub async fn layout_file(v: Visit) -> Outcome {
    let plate = plates::download(&v.ctx, &v.actor, v.query.get("assay"), v.query.optional("number")).await?;
    download(&format!("plate-{}-{}.csv", v.dates().today, plate.number), CSV, plate.as_csv())
}

/// `None` for a file that names no wells.
pub fn of_run(v: &Visit, review: &Review) -> Option<AnyView> {
    let mut fillings: Vec<Filling> = Vec::new();
    for reading in review.readings.iter().filter(|reading| !reading.omitted) {
        let Some(well) = reading.well.filter(|&well| fillings.iter().all(|known| known.well != well)) else {
            continue;
        };
        let proposal = review.proposals.iter().find(|one| name_key(&one.sample) == name_key(&reading.sample));
        let (tone, mark, what) = match (review.run.assay.role_of(reading), proposal) {
            (WellRole::Sample, Some(proposal)) => (
                tone_of(proposal.call),
                ["−", "+", "?", "!"][proposal.call as usize],
                call_name(v, proposal.call),
            ),
            (WellRole::Sample, None) => (Tone::Plain, "×", say!(v.l, lab.no_such_pool)),
            _ => (Tone::Plain, "C", say!(v.l, lab.control)),
        };
        fillings.push(Filling { well, tone, mark, name: format!("{} ({what})", reading.sample) });
    }
    let legend = say!(v.l, lab.plate_legend);
    (!fillings.is_empty()).then(|| card(say!(v.l, lab.plate), all![picture(v, fillings), hint(legend)]))
}

fn picture(v: &Visit, fillings: Vec<Filling>) -> AnyView {
    let plate = Plate::holding(fillings.iter().map(|filling| filling.well));
    let edge = |label: String| view! { <span>{label}</span> }.into_any();
    let mut cells = all![edge(String::new())];
    cells.extend((1..=plate.columns()).map(|column| edge(column.to_string())));
    for well in plate.wells() {
        cells.extend((well.column == 0).then(|| edge(char::from(b'A' + well.row).into())));
        cells.push(match fillings.iter().find(|filling| filling.well == well) {
            Some(filling) => view! {
                <span class=filling.tone.class("well filled") title=format!("{well}: {}", filling.name)>{filling.mark}</span>
            }
            .into_any(),
            None => view! { <span class="well"></span> }.into_any(),
        });
    }
    let class = if plate == Plate::Wells96 { "plate" } else { "plate dense" };
    let names =
        fillings.iter().map(|filling| format!("{} {}", filling.well, filling.name).into_any()).collect();
    all![
        view! { <div class=class aria-hidden="true">{cells}</div> },
        disclosure(say!(v.l, lab.well_by_well), false, all![list("chips", names)]),
    ]
    .into_any()
}
