//! The texts that an Excel workbook stores once, and that its cells refer to by number.

use crate::{
    Problem,
    budget::{Budget, clip, make_room},
    limits::MAX_SHARED_STRINGS,
};

#[derive(Default)]
pub(super) struct SharedStrings {
    text: Vec<u8>,
    ends: Vec<u32>,
}

impl SharedStrings {
    pub fn push(&mut self, text: &str, budget: &mut Budget) -> Result<(), Problem> {
        if self.ends.len() == MAX_SHARED_STRINGS {
            return Err(Problem::TooManyCells);
        }
        let text = clip(text);
        budget.hold(text.len() + size_of::<u32>())?;
        make_room(&mut self.text, text.len());
        self.text.extend(text.as_bytes());
        self.ends.push(self.text.len() as u32);
        Ok(())
    }

    pub fn get(&self, number: usize) -> Result<&str, Problem> {
        let end = *self.ends.get(number).ok_or(Problem::DamagedWorkbook)?;
        let start = number.checked_sub(1).map_or(0, |previous| self.ends[previous]);
        str::from_utf8(&self.text[start as usize..end as usize]).map_err(|_| Problem::DamagedWorkbook)
    }
}
