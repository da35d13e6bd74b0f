//! What only a file's owner can settle is a doubt, with the options for the other reading.

use crate::packing::zipped;
use crate::support::{assert_readings, assert_refused, drawn, options, reading};
use seedwise::internal::files::open_file;
use seedwise::read::{self, Doubt, Layout, Options, Topic, Understanding};

/// Eight ties, none of which is returned.
const PAIRS: &str = "Bo,Al\nBo,Cy\nCy,Al\nDi,Cy\nDi,Ed\nEd,Al\nBo,Di\nCy,Ed\n";

/// The file has this one doubt. Gives the graph of its likeliest other reading, which has none.
#[track_caller]
fn otherwise(file: impl AsRef<[u8]>, about: Topic, words: &str) -> String {
    // Direction is in doubt in most files, so it is stated unless it is the point.
    let given = options(|o| o.directed = (about != Topic::Direction).then_some(true));
    let doubts = read::graph(file.as_ref(), &given).unwrap().doubts;
    let [doubt] = &doubts[..] else { panic!("{doubts:?}") };
    assert!(doubt.about == about && doubt.message.contains(words), "{doubt:?}");
    let other = read::graph(file.as_ref(), &doubt.alternatives[0].options).unwrap();
    assert_eq!(other.doubts, []);
    drawn(&other.network)
}

fn read_with(text: &str, change: impl FnOnce(&mut Options)) -> seedwise::Result<String> {
    read::graph(text.as_bytes(), &options(change)).map(|reading| drawn(&reading.network))
}

#[test]
fn a_clean_file_has_no_doubt_but_on_direction_and_is_likeliest_as_listed() {
    let tree: String = (1..30).map(|child| format!("{} {child}\n", child / 3)).collect();
    let files = [
        format!("from,to\n{PAIRS}Al,Bo\n"),
        format!("# directed\n{PAIRS}"),
        format!("follower,followee\n{PAIRS}"),
        tree,
        "from,to,kind,followers\na,b,work,10\nb,c,family,20\nc,a,work,5\n".into(),
        "name,age,friend 1,friend 2\nAl,31,Bo,NA\nBo,28,Al,Cy\nCy,40,NA,NA\n".into(),
        "id,giver,taker\n1,1,2\n2,2,1\n3,2,3\n4,3,1\n5,1,3\n6,3,2\n".replace("id", "row"),
        "a b 0.5\nb c 0.25\n".into(),
    ];
    for text in files {
        let is_as_listed =
            |doubt: &Doubt| doubt.alternatives[0].options == options(|o| o.directed = Some(true));
        assert!(reading(&text).doubts.iter().all(is_as_listed), "{text}");
    }
}

#[test]
fn ties_that_are_never_returned_may_be_mutual() {
    const BOTH_WAYS: &str = "Al-Bo Al-Cy Al-Ed Bo-Cy Bo-Di Cy-Di Cy-Ed Di-Ed";
    assert_eq!(otherwise(PAIRS, Topic::Direction, "listed both ways"), BOTH_WAYS);
    let sorted = "1 2\n1 3\n1 10\n2 3\n2 9\n3 9\n3 10\n9 10\n";
    assert!(otherwise(sorted, Topic::Direction, "mutual").starts_with("1-10 1-2"));
    assert_eq!(
        otherwise("person1,person2\nAl,Bo\nBo,Cy\n", Topic::Direction, "mutual"),
        "Al-Bo Bo-Cy"
    );
    assert_eq!(
        read::graph(PAIRS.as_bytes(), &options(|o| o.directed = Some(true))).unwrap().doubts,
        []
    );
}

#[test]
fn follows_and_retweets_may_point_against_the_flow() {
    let files: [Vec<u8>; 6] = [
        "from,to,type\nBo,Al,follows\nCy,Bo,follows\n".into(),
        "Source,Target,Type,Relationship\nBo,Al,Directed,Retweet\nCy,Bo,Directed,Mentions\n".into(),
        "source,target,retweets\nBo,Al,3\nCy,Bo,1\n".into(),
        "# A follows B\nBo Al\nCy Bo\n".into(),
        "user_name,tweet_text,user_city\nBo,RT @Al: good news,Oslo\nCy,\"RT @Bo: well, well\",Rome\n".into(),
        zipped(&[("club_follows.csv", "Bo,Al\nCy,Bo\n")]),
    ];
    for file in files {
        assert_eq!(otherwise(file, Topic::Direction, "wrong way"), "Al>Bo Bo>Cy");
    }
    assert_readings(&[("author,retweeted_by\nAl,Bo\nBo,Cy\n", "Al>Bo Bo>Cy", "Word travels")]);
}

#[test]
fn hostile_ties_are_doubted_and_can_be_left_out() {
    let files = [
        "from,to,relation\na,b,ally\nb,c,ally\nc,a,enemy\n",
        "a b 1\nb c 1\nc a -1\n",
        "a b +\nb c +\nc a -\n",
        "from,to,rating,time\na,b,4,7\nb,c,10,8\nc,a,-2.5,9\n",
        ",a,b,c\na,0,1,0\nb,0,0,2\nc,-1,0,0\n",
        "*Vertices 3\n1 a\n2 b\n3 c\n*Arcs :1 \"likes\"\n1 2\n*Arcs :2 \"dislikes\"\n3 1\n1: 2 3\n",
        r#"{"links":[{"source":"a","target":"b","type":"friend"},{"source":"b","target":"c","type":"kin"},{"source":"c","target":"a","type":"foe"}]}"#,
    ];
    for text in files {
        assert_eq!(otherwise(text, Topic::Ties, "marks 1 tie as"), "a>b b>c", "{text}");
    }
    let positive = options(|o| o.kinds = vec!["positive".into()]);
    let network = read::graph(&b"a b 4\nb c 2\nc a -3\n"[..], &positive).unwrap().network;
    assert_eq!(network.weights(), Some(&[4.0, 2.0][..]));
}

#[test]
fn the_user_chooses_which_kinds_count() {
    let text = "from,to,kind,wave\na,b,Work,1\nb,c,Family,2\nc,a,Work,2\na,d,Sport,2\n";
    let kinds = reading(text).understood.kinds;
    let counts: Vec<_> = kinds.iter().map(|kind| (&*kind.name, kind.count)).collect();
    assert_eq!(counts, [("Work", 2), ("Family", 1), ("Sport", 1)]);
    let only = |column: Option<&str>, kinds: &[&str]| {
        read_with(text, |o| {
            (o.kind_column, o.kinds) =
                (column.map(String::from), kinds.iter().map(|&kind| kind.into()).collect())
        })
    };
    assert_eq!(only(None, &["work", "family"]).unwrap(), "a>b b>c c>a d");
    assert_eq!(only(Some("wave"), &["1"]).unwrap(), "a>b c d");
    assert_refused(only(None, &["school"]), "\"kind\" has \"Work\" (2)");
    assert_refused(read_with("a b\n", |o| o.kinds = vec!["work".into()]), "no column");
}

#[test]
fn a_stated_mapping_takes_every_cell_for_a_name() {
    let text = "from,to\nAna,None\nBo,@Ana\nAna,Bo\n";
    assert_eq!(otherwise(text, Topic::Names, "\"None\" as nobody"), "Ana>Bo Ana>None Bo>Ana");
    let ends = |o: &mut Options| (o.source, o.target) = (Some("from".into()), Some("to".into()));
    assert_eq!(read_with(text, ends).unwrap(), "Ana>Bo Ana>None Bo>@Ana");
    assert_eq!(
        read_with(text, |o| o.layout = Some(Layout::Edges)).unwrap(),
        "Ana>Bo Ana>None Bo>@Ana"
    );
    assert_eq!(read_with("a,b\nb,x\n", |o| o.nobody = Some(vec!["x".into()])).unwrap(), "a>b");
    assert_eq!(otherwise("a,b\nb,NA\n", Topic::Names, "missing value"), "a>b");
}

#[test]
fn what_a_reading_leaves_unused_is_doubted() {
    let copied = "from,to,cc\nAna,Bo,Cy\nBo,Cy,Ana\n";
    assert_eq!(otherwise(copied, Topic::Columns, "\"cc\""), "Ana>Bo Ana>Cy Bo>Ana Bo>Cy");
    let matrix = ",Al,Bo,Cy,raucht\nAl,0,1,0,1\nBo,0,0,1,0\nCy,1,0,0,1\n";
    assert_eq!(otherwise(matrix, Topic::Columns, "\"raucht\""), "Al>Bo Bo>Cy Cy>Al");
    let relations = reading("ego,alter,friend_tie,task_tie\na,b,2,0\nb,c,0,1.5\n").doubts;
    assert!(relations[0].message.contains("\"task_tie\" may mark ties too"), "{relations:?}");
    assert_eq!(otherwise("Boss,Clerk\na,b\nb,c\n", Topic::Header, "\"Boss\""), "a>b b>c");
    assert_eq!(otherwise("from,to,online\na,b,1\nb,c,0\n", Topic::Ties, "no tie"), "a>b c");
    assert_eq!(otherwise("from,to,cosine\na,b,0.5\n", Topic::Probabilities, "cosine"), "a>b");
}

#[test]
fn a_log_of_replies_may_be_read_between_its_authors() {
    let text =
        "post_id,parent_id,author\np1,,Al\np2,p1,Bo\np3,p2,Cy\np4,p1,Cy\np5,p9,Di\np6,p3,Al\n";
    let mut understood = Understanding::default();
    assert_refused(
        open_file(text.as_bytes().into(), &Options::default(), &mut understood),
        "not clear",
    );
    let by_author = read::graph(text.as_bytes(), &understood.alternatives[0].options).unwrap();
    assert_eq!(drawn(&by_author.network), "Al>Bo Al>Cy Bo>Cy Cy>Al Di");
    let from_the_parent = |o: &mut Options| {
        [o.source, o.target, o.author] = ["2", "1", "3"].map(|column| Some(column.to_owned()));
    };
    let thread = "id,parent,author\n1,,Ana\n2,1,Bo\n3,2,Cy\n";
    assert_eq!(read_with(thread, from_the_parent).unwrap(), "Ana>Bo Bo>Cy");
}

#[test]
fn inverses_clocks_and_ranks_are_neither_weights_nor_probabilities() {
    let ring = |header: &str, value: fn(usize) -> String| -> String {
        let rows = (0..12)
            .map(|row| format!("n{},n{},{}\n", row / 3, (row / 3 + 1 + row % 3) % 4, value(row)));
        header.to_owned() + &rows.collect::<String>()
    };
    let files = [
        ring("from,to,weight_inv\n", |row| format!("0.{}", 1 + row % 7)),
        ring("from,to,seconds\n", |row| (row * 7 % 5 + 2).to_string()),
        ring("from,to,rank\n", |row| (3 - row % 3).to_string()),
        ring("", |row| (140 + 20 * row).to_string()),
        ring("from,to,plek\n", |row| (1 + row % 3).to_string()),
    ];
    for text in files {
        let network = reading(&text).network;
        assert_eq!((network.stated_probabilities(), network.weights()), (None, None), "{text}");
    }
}
