//! Writing a file never costs the one that it replaces.

use crate::support::*;
use std::fs::{self, File, OpenOptions};
#[cfg(unix)]
use std::os::unix::fs::{MetadataExt, PermissionsExt, chown, symlink};
#[cfg(windows)]
use std::os::windows::fs::OpenOptionsExt;
use std::process::{Child, Stdio};
use std::time::Duration;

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
#[cfg(unix)]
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
    let mut permissions = fs::metadata(folder.path("locked")).unwrap().permissions();
    permissions.set_readonly(true);
    fs::set_permissions(folder.path("locked"), permissions).unwrap();
    #[cfg(unix)]
    symlink("circle", folder.path("circle")).unwrap();
    for export in EXPORTS.map(|export| export.replace("random.txt", "absent.txt")) {
        folder.assert_refused(&format!("{export} locked"), "read-only");
        folder.assert_refused(&format!("{export} new/"), "names no file");
        #[cfg(unix)]
        {
            folder.assert_refused(&format!("{export} circle"), "cannot write circle");
            let full = folder.limited("-f 0", &format!("{export} new"));
            assert!(String::from_utf8_lossy(&full.stderr).contains("cannot write new"), "{export}");
        }
    }
    folder.assert_refused("campaign start locked absent.txt --top 3", "exists already");
    folder.assert_refused("campaign start no/where absent.txt --top 3", "no folder");
}

#[test]
#[cfg(unix)]
fn a_replaced_file_keeps_its_mode_its_owner_and_the_links_to_it() {
    let folder = Folder::new();
    folder.text("campaign start campaign figure.txt --targets targets.csv");
    folder.write("trace", "earlier work");
    for (name, line) in [
        ("campaign", "campaign pay link v2"),
        ("trace", "run figure.txt --targets targets.csv --trace link"),
    ] {
        let [path, link] = [name, "link"].map(|name| folder.path(name));
        symlink(name, &link).unwrap();
        fs::set_permissions(&path, fs::Permissions::from_mode(0o640)).unwrap();
        // Only root can give it away. For anyone else it stays their own.
        let _ = chown(&path, Some(1234), Some(4321));
        let rights = || fs::metadata(&path).map(|it| (it.mode(), it.uid(), it.gid())).unwrap();
        let (before, text) = (rights(), folder.read(name));
        folder.text(line);
        assert_eq!(rights(), before);
        assert_ne!(folder.read(name), text);
        fs::remove_file(link).unwrap();
    }
    fs::set_permissions(folder.path("campaign"), fs::Permissions::from_mode(0o400)).unwrap();
    folder.assert_refused("campaign report campaign v3", "read-only");
}

#[test]
#[cfg(unix)]
fn a_new_export_has_the_usual_mode_and_a_stream_is_written_into() {
    let folder = Folder::new();
    let run = "run figure.txt --targets targets.csv --decisions";
    folder.text(&format!("{run} new"));
    let mode = |name| fs::metadata(folder.path(name)).unwrap().mode();
    assert_eq!(mode("new"), mode("figure.txt"));
    assert!(folder.text(&format!("{run} /dev/stdout")).starts_with(&folder.read("new")));
}

#[test]
fn the_null_device_takes_an_export_and_no_file_is_made() {
    let folder = Folder::new();
    let before = file_count(&folder);
    let device = if cfg!(windows) { "NUL" } else { "/dev/null" };
    folder.text(&format!("run figure.txt --targets targets.csv --decisions {device}"));
    assert_eq!(file_count(&folder), before);
}

fn start(folder: &Folder, line: &str) -> Child {
    folder.command(line).stdout(Stdio::null()).stderr(Stdio::piped()).spawn().unwrap()
}

/// Returns once each command has its new file ready to move into place, or one has ended.
fn wait_until_staged(folder: &Folder, commands: &mut [Child]) {
    // A command first tries the folder with a file of one byte.
    let is_staged = |file: &fs::DirEntry| {
        file.file_name().to_string_lossy().starts_with(".seedwise-")
            && fs::metadata(file.path()).is_ok_and(|found| found.len() > 1)
    };
    let staged = || fs::read_dir(folder.0.path()).unwrap().flatten().filter(is_staged).count();
    while staged() < commands.len() && commands.iter_mut().all(is_running) {
        std::thread::sleep(Duration::from_millis(5));
    }
}

fn is_running(command: &mut Child) -> bool {
    command.try_wait().unwrap().is_none()
}

/// Does as a command does while it saves the campaign.
fn take_turn(folder: &Folder) -> File {
    let mut options = OpenOptions::new();
    options.write(true);
    #[cfg(windows)]
    let file = options.create(true).share_mode(0).open(folder.path(".seedwise.lock")).unwrap();
    #[cfg(unix)]
    let file = options.open(folder.path("campaign")).unwrap();
    file.lock().unwrap();
    file
}

#[test]
fn of_two_commands_that_opened_the_same_campaign_only_one_saves_it() {
    let folder = Folder::new();
    folder.text("campaign start campaign figure.txt --targets targets.csv");
    let (files, text) = (file_count(&folder), folder.read("campaign"));
    let turn = take_turn(&folder);
    let names = ["v3", "v4"];
    let mut commands =
        names.map(|name| start(&folder, &format!("campaign report campaign {name}")));
    wait_until_staged(&folder, &mut commands);
    assert!(commands.iter_mut().all(is_running));
    assert_eq!(folder.read("campaign"), text);
    drop(turn);

    let outputs = commands.map(|command| command.wait_with_output().unwrap());
    let winner = outputs.iter().position(|output| output.status.success()).unwrap();
    let message = String::from_utf8_lossy(&outputs[1 - winner].stderr);
    assert_eq!(outputs[1 - winner].status.code(), Some(2));
    assert!(message.contains("changed while this command ran"), "{message}");
    let entries = &folder.json("campaign status campaign")["entries"];
    assert_eq!(entries.as_array().unwrap().len(), 1);
    assert_eq!(entries[0]["nodes"][0], names[winner]);
    assert_eq!(file_count(&folder), files);
}

#[test]
fn a_file_is_replaced_although_another_program_is_reading_it() {
    let folder = Folder::new();
    folder.text("campaign start campaign figure.txt --targets targets.csv");
    folder.write("trace", "earlier work");
    for (name, line) in [
        ("campaign", "campaign pay campaign v2"),
        ("trace", "run figure.txt --targets targets.csv --trace trace"),
    ] {
        let before = folder.read(name);
        let mut options = OpenOptions::new();
        // Others may read and write it, but not delete it.
        #[cfg(windows)]
        options.share_mode(1 | 2);
        let reader = options.read(true).open(folder.path(name)).unwrap();
        let mut command = [start(&folder, line)];
        wait_until_staged(&folder, &mut command);
        // Long enough for a command that does not wait to fail.
        std::thread::sleep(Duration::from_millis(200));
        drop(reader);
        let [output] = command.map(|command| command.wait_with_output().unwrap());
        assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
        assert_ne!(folder.read(name), before);
    }
}
