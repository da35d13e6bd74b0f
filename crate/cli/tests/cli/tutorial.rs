//! Follows `docs/tutorial.md`: each command in it must print what the page shows.

use crate::support::*;

const TUTORIAL: &str = include_str!("../../../../docs/tutorial.md");
/// A line of this alone stands for any lines that the page leaves out.
const GAP: &str = "…";

fn matches(shown: &[&str], printed: &[&str]) -> bool {
    match shown {
        [] => printed.is_empty(),
        [GAP, rest @ ..] => (0..=printed.len()).any(|skipped| matches(rest, &printed[skipped..])),
        [line, rest @ ..] => printed.first() == Some(line) && matches(rest, &printed[1..]),
    }
}

#[test]
fn every_command_prints_what_the_tutorial_shows() {
    let folder = Folder::new();
    std::fs::create_dir(folder.0.path().join("examples")).unwrap();
    folder.write("examples/friends.csv", include_str!("../../../../examples/friends.csv"));
    folder.write("examples/fees.csv", include_str!("../../../../examples/fees.csv"));
    let blocks = TUTORIAL.split("```console").skip(1).filter_map(|rest| rest.split("```").next());
    let commands: Vec<_> = blocks.flat_map(|block| block.split("\n$ seedwise ").skip(1)).collect();
    assert_eq!(commands.len(), TUTORIAL.matches("$ seedwise").count());
    assert!(commands.len() >= 8);
    for command in commands {
        let lines: Vec<_> = command.trim_end().lines().collect();
        let printed = folder.text(lines[0]);
        let printed_lines: Vec<_> = printed.trim_end().lines().collect();
        assert!(matches(&lines[1..], &printed_lines), "seedwise {} printed:\n{printed}", lines[0]);
    }
}
