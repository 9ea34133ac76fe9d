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

#[test]
fn parts_are_gathered_within_their_pool() {
    let roster = read_roster(b"id,p_healthy\na,1\nb,1\nc,1\nd,1\n").unwrap();
    let list = read_pool_list(b"pool,id,part\n1,a,x\n1,b,\n1,c,x\n2,d,\n", &roster).unwrap();
    assert_eq!(list.pools[0].parts(), Some(vec![vec![0, 2], vec![1]]));
    assert_eq!(list.pools[1].parts(), None);
}
