//! Pools that someone has chosen: a row for each member of each pool.

use std::collections::BTreeMap;

use crate::roster::ID;
use crate::table::Unique;
use crate::{Cell, Column, Fault, Faults, Note, Problem, Roster, Table, is_missing_value};

const POOL: Column = Column::text("pool")
    .synonyms(&["pool id", "pool number", "pool no", "pool name", "número de pool", "número de grupo"])
    .fallbacks(&["group", "grupo", "test", "prueba"]);

const PART: Column = Column::text("part").synonyms(&["subpool", "parte", "subgrupo"]);

#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct PoolList {
    /// In the order in which the file first names them.
    pub pools: Vec<ListedPool>,
    pub notes: Vec<Note>,
}

#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct ListedPool {
    pub name: String,
    /// Positions in the roster. Someone may be in several pools, and is in each only once.
    pub members: Vec<usize>,
    /// For each member, what the column `part` calls their part of the pool, if anything.
    part_names: Vec<Option<String>>,
}

impl ListedPool {
    /// The members by part, or `None` if the file names no part. Whoever has none is a part of one.
    pub fn parts(&self) -> Option<Vec<Vec<usize>>> {
        let mut parts: BTreeMap<Result<&String, usize>, Vec<usize>> = BTreeMap::new();
        for (&member, name) in self.members.iter().zip(&self.part_names) {
            parts.entry(name.as_ref().ok_or(member)).or_default().push(member);
        }
        self.part_names.iter().any(Option::is_some).then(|| parts.into_values().collect())
    }
}

/// Reads the columns `pool`, `id` and any `part` from a file in any supported format, or gives all of its faults.
pub fn read_pool_list(bytes: &[u8], roster: &Roster) -> Result<PoolList, Faults> {
    let table = Table::find(bytes, &[POOL, ID, PART], &[&[POOL], &[ID]])?;
    let positions: BTreeMap<&str, usize> = roster.people.iter().map(|person| &*person.id).zip(0..).collect();
    let mut faults = Faults::default();
    let mut pools: Vec<ListedPool> = Vec::new();
    let mut seen: BTreeMap<String, (usize, Unique)> = BTreeMap::new();
    for row in table.rows() {
        let Some(row) = faults.keep(row) else {
            continue;
        };
        let id = row.cell(ID);
        let (name, member) = (faults.keep(row.cell(POOL).text()), faults.keep(position(&id, &positions)));
        let Some((name, member)) = name.zip(member) else {
            continue;
        };
        let (index, ids) = seen.entry(name).or_insert_with_key(|name| {
            pools.push(ListedPool { name: name.clone(), members: Vec::new(), part_names: Vec::new() });
            (pools.len() - 1, Unique::default())
        });
        if faults.keep(ids.text(&id)).is_some() {
            pools[*index].members.push(member);
            pools[*index].part_names.push(row.cell(PART).unless(is_missing_value).text().ok());
        }
    }
    if faults.is_empty() { Ok(PoolList { pools, notes: table.notes() }) } else { Err(faults) }
}

fn position(id: &Cell, positions: &BTreeMap<&str, usize>) -> Result<usize, Fault> {
    let found = positions.get(&*id.text()?).copied();
    found.ok_or_else(|| id.fault(Problem::NotInRoster { text: id.excerpt() }))
}
