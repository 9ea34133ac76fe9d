//! Lists of pools, and the people of a roster that they name.

use poolwise_tables::{read_pool_list, read_roster};

use crate::{join, summary};

#[test]
fn pools_are_gathered_by_name_and_checked_against_the_roster() {
    let roster = read_roster("id,p_healthy\n007,0.9\nNúñez,0.8\n7,0.7\n".as_bytes()).unwrap();
    let cases = [
        ("pool,id\n1,007\n2,7\n1,Núñez\n", "1 [0, 1]; 2 [2]"),
        ("pool,id,utility\nA,7,1\nB,7,1\n", "A [2]; B [2]"),
        ("Semana 3\n\nIdentificador;Grupo\n007;1\n", "1 [0]"),
        ("pool,id\n", ""),
        ("pool,id\n1,8\n1,7\n1,7\n,007\n", "2 NotInRoster; 4 Repeated; 5 MissingValue"),
        ("id\n007\n", "1 MissingColumn"),
    ];
    for (file, expected) in cases {
        let found = match read_pool_list(file.as_bytes(), &roster) {
            Ok(list) => join(list.pools.iter().map(|pool| format!("{} {:?}", pool.name, pool.members))),
            Err(faults) => summary(&faults),
        };
        assert_eq!(found, expected, "in {file:?}");
    }
}
