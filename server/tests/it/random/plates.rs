//! The lab loads plates as tests come up. No test may move while it waits for its result.

use service::Result;
use service::lab::plates;

use super::Game;

impl Game {
    pub async fn load_plates(&mut self) -> Result {
        plates::download(&self.app.ctx, &self.app.staff, "", None).await?;
        self.check_plates().await;
        Ok(())
    }

    /// Call it after every action that can give a test its result.
    pub async fn check_plates(&mut self) {
        let waiting: Vec<_> =
            self.app.open_tests().await.into_iter().filter(|test| test.state.call().is_none()).collect();
        self.loaded.retain(|(code, repeats), _| {
            waiting.iter().any(|test| (&test.code, &test.repeats) == (code, repeats))
        });
        let mut layouts = plates::layouts(&self.app.ctx, &self.app.staff, "").await.unwrap();
        layouts.retain(|layout| layout.is_fixed);
        self.done.extend((layouts.len() > 1).then_some("several plates"));
        for test in waiting {
            let wells =
                layouts.iter().flat_map(|layout| layout.wells.iter().map(|well| (layout.number, well)));
            let places: Vec<_> = wells
                .filter(|(_, (_, code))| *code == test.code)
                .map(|(plate, (well, _))| (plate, *well))
                .collect();
            let key = (test.code.clone(), test.repeats);
            match self.loaded.get(&key) {
                Some(place) => assert!(places.contains(place), "{} has moved", test.code),
                None => self.loaded.extend(places.last().map(|&place| (key, place))),
            }
        }
    }
}
