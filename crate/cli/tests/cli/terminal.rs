//! Names cannot change how the text around them is shown.

use crate::support::*;

fn paying(name: &str) -> Folder {
    let folder = Folder::new();
    folder.write("graph", &format!("source,target\n{name},Bo\n"));
    folder.write("costs", &format!("node,cost\n{name},0.2\n"));
    folder.text("campaign start campaign graph --targets costs");
    folder
}

#[test]
fn no_control_of_direction_reaches_the_terminal() {
    for control in ['\u{202e}', '\u{202b}', '\u{2067}'] {
        let name = format!("An{control}a");
        let folder = paying(&name);
        for line in ["campaign next campaign", "run graph --targets costs"] {
            for flag in ["", "--json"] {
                let text = folder.text(&format!("{line} {flag}"));
                assert!(text.contains("An") && !text.contains(control), "{text:?}");
            }
        }
        assert_eq!(folder.json("campaign next campaign")["next"]["node"], name);
        let refusal = folder.output(&format!("spread graph --seeds x{name}")).stderr;
        assert!(!String::from_utf8(refusal).unwrap().contains(control));
    }
}

#[test]
fn a_right_to_left_name_is_whole_and_ends_before_its_cost() {
    for name in ["שרה כהן", "مُحَمَّدٌ"] {
        let text = paying(name).text("campaign next campaign");
        assert!(text.contains(&format!("{name}\u{200e}")), "{text:?}");
    }
}
