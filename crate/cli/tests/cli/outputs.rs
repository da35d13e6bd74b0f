//! Writing a file never costs the one that it replaces.

use crate::support::*;
use std::fs::{self, Permissions};
use std::os::unix::fs::{MetadataExt, PermissionsExt, chown, symlink};

const EXPORTS: [&str; 6] = [
    "run random.txt --top 60 --policy all --decisions",
    "run random.txt --top 60 --policy all --trace",
    "run random.txt --top 60 --policy all --graphml",
    "run random.txt --top 60 --policy all --save-scenario",
    "compare random.txt --top 3 --policies all --plot",
    "sweep random.txt --over k --values 2 --policies all --worlds 200 --csv",
];

fn file_count(folder: &Folder) -> usize {
    fs::read_dir(folder.0.path()).unwrap().count()
}

#[test]
fn a_failed_export_leaves_the_old_file_and_prints_the_result() {
    let folder = Folder::new();
    folder.write("out", "earlier work");
    let before = file_count(&folder);
    for export in EXPORTS {
        let output = folder.limited("-f 1", &format!("{export} out --json"));
        let message = String::from_utf8_lossy(&output.stderr);
        assert_eq!(output.status.code(), Some(2), "{export}: {message}");
        assert!(message.contains("cannot write out"), "{export}: {message}");
        serde_json::from_slice::<serde_json::Value>(&output.stdout).unwrap();
        assert_eq!((folder.read("out").as_str(), file_count(&folder)), ("earlier work", before));
    }
}

#[test]
fn outputs_are_tried_before_the_graph_is_read() {
    let folder = Folder::new();
    folder.write("locked", "earlier work");
    fs::set_permissions(folder.0.path().join("locked"), Permissions::from_mode(0o444)).unwrap();
    symlink("circle", folder.0.path().join("circle")).unwrap();
    for export in EXPORTS.map(|export| export.replace("random.txt", "absent.txt")) {
        folder.assert_refused(&format!("{export} locked"), "read-only");
        folder.assert_refused(&format!("{export} new/"), "names no file");
        folder.assert_refused(&format!("{export} circle"), "cannot write circle");
        let full = folder.limited("-f 0", &format!("{export} new"));
        assert!(String::from_utf8_lossy(&full.stderr).contains("cannot write new"), "{export}");
    }
    folder.assert_refused("campaign start locked absent.txt --top 3", "exists already");
    folder.assert_refused("campaign start no/where absent.txt --top 3", "no folder");
}

#[test]
fn a_replaced_file_keeps_its_mode_its_owner_and_the_links_to_it() {
    let folder = Folder::new();
    folder.text("campaign start campaign figure.txt --targets targets.csv");
    folder.write("trace", "earlier work");
    for (name, line) in [
        ("campaign", "campaign pay link v2"),
        ("trace", "run figure.txt --targets targets.csv --trace link"),
    ] {
        let [path, link] = [name, "link"].map(|name| folder.0.path().join(name));
        symlink(name, &link).unwrap();
        fs::set_permissions(&path, Permissions::from_mode(0o640)).unwrap();
        // Only root can give it away. For anyone else it stays their own.
        let _ = chown(&path, Some(1234), Some(4321));
        let rights = || fs::metadata(&path).map(|it| (it.mode(), it.uid(), it.gid())).unwrap();
        let (before, text) = (rights(), folder.read(name));
        folder.text(line);
        assert_eq!(rights(), before);
        assert_ne!(folder.read(name), text);
        fs::remove_file(link).unwrap();
    }
    fs::set_permissions(folder.0.path().join("campaign"), Permissions::from_mode(0o400)).unwrap();
    folder.assert_refused("campaign report campaign v3", "read-only");
}

#[test]
fn a_new_export_has_the_usual_mode_and_a_stream_is_written_into() {
    let folder = Folder::new();
    let run = "run figure.txt --targets targets.csv --decisions";
    folder.text(&format!("{run} new"));
    let mode = |name| fs::metadata(folder.0.path().join(name)).unwrap().mode();
    assert_eq!(mode("new"), mode("figure.txt"));
    assert!(folder.text(&format!("{run} /dev/stdout")).starts_with(&folder.read("new")));
}
