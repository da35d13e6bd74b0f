//! Surveys, matrices and exports, as people keep them. The right readings are model-labelled.

use crate::support::{assert_readings, assert_refusals, assert_refused, drawn, options, reading};
use seedwise::read::{self, Certainty, ColumnChoice, FileKind, Layout, Options, Understanding};

const RING: &str = "Ana>Bo Ana>Cy Bo>Cy Cy>Di Di>Ana";

/// The ring's five edges under `header`. `{s}`, `{t}` and `{n}` in `row` are its ends and number.
fn ring(header: &str, row: &str) -> String {
    let edges = [("Ana", "Bo"), ("Bo", "Cy"), ("Cy", "Di"), ("Di", "Ana"), ("Ana", "Cy")];
    let rows = edges.iter().zip(1..).map(|((source, target), number): (_, u32)| {
        row.replace("{s}", source).replace("{t}", target).replace("{n}", &number.to_string()) + "\n"
    });
    format!("{header}\n{}", rows.collect::<String>())
}

#[track_caller]
fn assert_rings(files: &[(&str, &str)]) {
    let files: Vec<_> = files.iter().map(|(header, row)| ring(header, row)).collect();
    assert_readings(&files.iter().map(|text| (&**text, RING, "")).collect::<Vec<_>>());
}

fn read_with(text: &str, change: impl FnOnce(&mut Options)) -> seedwise::Result<String> {
    read::graph(text.as_bytes(), &options(change)).map(|reading| drawn(&reading.network))
}

fn understanding(text: &str) -> Understanding {
    let mut understood = Understanding::default();
    let _ = seedwise::internal::files::open_file(
        text.as_bytes().into(),
        &Options::default(),
        &mut understood,
    );
    understood
}

#[test]
fn the_ends_are_found_among_other_columns() {
    assert_rings(&[
        ("when,who,with whom", "3 March 202{n},{s},{t}"),
        ("ticket,channel,opened by,handled by", "T-{n},mail,{s},{t}"),
        ("", "2026-01-0{n} 10:00,{s},{t}"),
        ("", "09:1{n};{s};{t};mail"),
        ("source,source_team,target,target_team", "{s},red,{t},red"),
        ("source,from,to", "survey,{s},{t}"),
        ("target,from,to", "sales,{s},{t}"),
        ("kind,giver,giver_city,taker,taker_city", "gift,{s},Oslo,{t},Oslo"),
        ("message_id,receiver_name,sender_name", "m{n},{t},{s}"),
        ("id,person1,person2,since", "{n},{s},{t},201{n}"),
        ("Nr;Absender;Empfänger", "{n};{s};{t}"),
        ("откуда,куда", "{s},{t}"),
        ("Quién;A quién", "{s};{t}"),
        ("первый,второй", "{s},{t}"),
        (":START_ID,role,:END_ID,:TYPE", "{s},lead,{t},KNOWS"),
        ("from,to\nWho sent the message?,Who received it?", "{s},{t}"),
        ("Q1,Q2\nYour name,Your friend\n\"{\"\"ImportId\"\":\"\"1\"\"}\",x", "{s},{t}"),
        ("from,to,length\nname,name,minutes", "{s},{t},{n}"),
        ("People,,Contact\nfrom,to,when", "{s},{t},2026-01-0{n}"),
        ("| from | to |\n|:---|---|", "| {s} | {t} |"),
        ("+------+----+\n| from | to |\n+------+----+", "| {s} | {t} |"),
        ("", "('{s}', '{t}')"),
        ("", "{s},{t},parent,child"),
    ]);
    assert_readings(&[
        (
            "id,user_id,friend_id\n1,1,2\n2,2,3\n3,3,4\n4,4,1\n5,1,3\n",
            "1>2 1>3 2>3 3>4 4>1",
            "user_id",
        ),
        ("src_id,dst_id,src_name,dst_name\n1,2,Al,Al\n2,3,Al,Bo\n3,1,Bo,Al\n", "1>2 2>3 3>1", ""),
        ("'Diaz, Ana' 'Lund, Bo'\n'Lund, Bo' 'Wu, Cy'\n", "Diaz, Ana>Lund, Bo Lund, Bo>Wu, Cy", ""),
        ("20 1 2 B\n20 2 3 B\n40 3 1 A\n60 1 3 A\n", "1>2 1>3 2>3 3>1", "column 2 to column 3"),
        ("20 a b\n20 a c\n40 b c\n40 c d\n", "a>b a>c b>c c>d", "column 2 to column 3"),
        ("1 pp 2\n2 pd 3\n3 pp 1\n", "1>2 2>3 3>1", "column 1 to column 3"),
        (",0,1\n0,1,3\n1,1,5\n2,2,3\n3,5,2\n", "1>3 1>5 2>3 5>2", ""),
        ("year,month,from,to\n1,2,3,4\n2,1,4,5\n1,1,3,5\n", "3>4 3>5 4>5", ""),
        ("from,to,n\na,b,2\nb,c,3\nTotal,,5\n", "a>b b>c", "totals"),
        ("from,to,cc\nAna,Bo,Cy\nBo,Cy,Ana\n", "Ana>Bo Bo>Cy", "people in \"cc\" were not used"),
    ]);
}

#[test]
fn word_travels_from_the_followed_and_from_the_referrer() {
    assert_rings(&[
        ("follower_id,following_id", "{t},{s}"),
        ("user,follows", "{t},{s}"),
        ("user,follower", "{s},{t}"),
        ("followee,follower", "{s},{t}"),
        ("customer,referrer", "{t},{s}"),
        ("Name,Referred by,Joined", "{t},{s},2026-01-0{n}"),
        ("Your name,Who referred you?", "{t},{s}"),
        ("user,followed_by", "{s},{t}"),
    ]);
    assert_readings(&[
        ("customer,referrer\nAna,\nBo,Ana\nCy,none\nDi,Bo\n", "Ana>Bo Bo>Di Cy", "Word travels"),
        (
            "customer_id,referred_by,spend\n1,,30\n2,1,2\n3,1,45\n4,2,1\n",
            "1>2 1>3 2>4",
            "Word travels",
        ),
        ("user,following\nAna,Bo;Cy\nBo,Cy\n", "Bo>Ana Cy>Ana Cy>Bo", "Word travels"),
    ]);
    let follows = "follower,followee\nBo,Ana\n";
    assert_eq!(read_with(follows, |o| o.reverse = true).unwrap(), "Bo>Ana");
    assert_eq!(read_with(follows, |o| o.source = Some("follower".into())).unwrap(), "Bo>Ana");
    assert_eq!(read_with("*Vertices 2\n*Arcs\n1 2 0.5", |o| o.reverse = true).unwrap(), "2>1:0.5");
}

#[test]
fn a_row_may_name_several_people() {
    let files = [
        "Respondent,Age,First choice,Second choice\nAna,31,Bo,Cy\nBo,28,Cy,\nCy,40,Di,-\nDi,22,Ana,n/a\n",
        "pupil,v1,v2,maat1,maat2\nAna,1,2,Bo,Cy\nBo,2,1,Cy,0\nCy,1,1,Di,0\nDi,2,2,Ana,0\n",
        "Name,Q1,Q2\nAna,Bo,Cy\nBo,Cy,\nCy,Di,\nDi,Ana,\n",
        "name,friend 1,closeness 1,friend 2,closeness 2\nAna,Bo,5,Cy,2\nBo,Cy,1,,\nCy,Di,3,,\nDi,Ana,4,,\n",
        "name,friends\nAna,Bo;Cy\nBo,Cy;\nCy,Di;\nDi,Ana;\n",
        "name,friends\nAna,\"Bo\nCy\"\nBo,Cy\nCy,Di\nDi,Ana\n",
        "name;knows\nAna;Bo, Cy\nBo;Cy\nCy;Di\nDi;Ana\n",
        "user,mentions\nAna,@Bo @Cy\nBo,@Cy\nCy,@Di\nDi,@Ana\n",
        "user,friends\nAna,\"c(\"\"Bo\"\", \"\"Cy\"\")\"\nBo,Cy\nCy,Di\nDi,Ana\n",
        "From,To\nAna,Bo\nAna|Bo,Cy\nCy,Di\nDi,Ana\n",
        "Ana,Bo;Cy\nBo,Cy\nCy,Di;\nDi,Ana;\n",
        "Ana: Bo Cy\nBo: Cy\nCy: Di\nDi: Ana\n",
        r#"{"Ana": ["Bo", "Cy"], "Bo": ["Cy"], "Cy": ["Di"], "Di": ["Ana"]}"#,
    ];
    assert_readings(&files.map(|text| (text, RING, "")));
    assert_readings(&[
        (
            "id,n1,n2,n3\n1,2,3,0\n2,3,0,0\n3,1,2,4\n4,0,0,0\n",
            "1>2 1>3 2>3 3>1 3>2 3>4",
            "as nobody",
        ),
        ("id,friends\n1,\"2,3\"\n2,3\n3,\"1,2\"\n", "1>2 1>3 2>3 3>1 3>2", "list of names"),
        ("id,friends\n1,2 3\n2,3\n3,1 2\n", "1>2 1>3 2>3 3>1 3>2", "list of names"),
        ("id,friend1,friend2\n,-,-\n1,2,3\n2,3,\n3,1,\n", "1>2 1>3 2>3 3>1", "Edges were read"),
        ("id,friend1,friend2\n1,2,3\n2,3,\n3,1,\nTotal,6,3\n", "1>2 1>3 2>3 3>1", "totals"),
        ("nr,m1,m2,m3,m4\n1,2,3,,\n2,3,,,\n3,1,,,\n", "1>2 1>3 2>3 3>1", "columns' names"),
        ("1 2 3 4\n2 3\n3 4 1\n", "1>2 1>3 1>4 2>3 3>1 3>4", "Edges were read"),
        ("a,b,c\nb,c,d\nc,a\nd\n", "a>b a>c b>c b>d c>a", "Edges were read"),
        ("name,friends\na,b,c\nb,c,d\nc,a\n", "a>b a>c b>c b>d c>a", "Edges were read"),
        ("[[1,2,3],[0],[],[2]]", "0>1 0>2 0>3 1>0 3>2", ""),
        (
            "name,friends\n\"Wu, Al\",\"Ng, Bo; Li, Cy\"\n\"Ng, Bo\",\"Li, Cy\"\n",
            "Ng, Bo>Li, Cy Wu, Al>Li, Cy Wu, Al>Ng, Bo",
            "",
        ),
        ("from,to\nAna,\"Smith, Jones & Co\"\nBo,Ana\n", "Ana>Smith, Jones & Co Bo>Ana", ""),
        (
            "name,friends\nAna,Bo and Cy\nBo,\"Ana, Cy, and Di\"\nCy,\"Ana, Bo & Di\"\nDi,Cy\n",
            "Ana>Bo Ana>Cy Bo>Ana Bo>Cy Bo>Di Cy>Ana Cy>Bo Cy>Di Di>Cy",
            "parting names",
        ),
        (
            "name,friends\nAce,Bo and Co|Cy\nBo and Co,Bo|Ace\n",
            "Ace>Bo and Co Ace>Cy Bo and Co>Ace Bo and Co>Bo",
            "",
        ),
        ("NAME,FRIENDS\nAna,\"Bo, Cy\"\nBo,Ana\n", "Ana>Bo Ana>Cy Bo>Ana", "a list of names"),
        ("firm,partners\nA1,B2|C3\nB2,A1\n", "A1>B2 A1>C3 B2>A1 firm>partners", "is a header"),
        ("from,to\nAna,Bo and Cy\nBo,Ana\n", "Ana>Bo and Cy Bo>Ana", "read as one name"),
    ]);
}

#[test]
fn a_matrix_may_have_names_blanks_and_margins() {
    let files = [
        ",Ana,Bo,Cy,Di\nAna,,1,1,\nBo,,,1,\nCy,,,,1\nDi,1,,,\n",
        "Who asks whom\n\nname,Ana,Bo,Cy,Di\nAna,-,x,x,\nBo,,-,x,\nCy,,,-,x\nDi,x,,,-\n",
        "from/to;Di;Cy;Bo;Ana\nAna;0;2;3;NA\nBo;0;1;NA;0\nCy;7;NA;0;0\nDi;NA;0;0;1\n",
        "Ana Bo Cy Di\nAna 0 1 1 0\nBo 0 0 1 0\nCy 0 0 0 1\nDi 1 0 0 0\n",
        "Ana,Bo,Cy,Di\n0,1,1,0\n0,0,1,0\n0,0,0,1\n1,0,0,0\n",
        "Ana,0,1,1,0\nBo,0,0,1,0\nCy,0,0,0,1\nDi,1,0,0,0\n",
        ",V1,V2,V3,V4\nAna,0,1,1,0\nBo,0,0,1,0\nCy,0,0,0,1\nDi,1,0,0,0\n",
        ",Ana,Bo,Cy,Di,Total\nAna,0,1,1,0,2\nBo,0,0,1,0,1\nCy,0,0,0,1,1\nDi,1,0,0,0,1\nTotal,1,1,2,1,5\n",
        ",,Ana,Bo,Cy,Di\n,Ana,FALSE,TRUE,TRUE,FALSE\n,Bo,FALSE,FALSE,TRUE,FALSE\n,Cy,FALSE,FALSE,FALSE,TRUE\n,Di,TRUE,FALSE,FALSE,FALSE\n",
    ];
    assert_readings(&files.map(|text| (text, RING, "matrix")));
    assert_readings(&[
        ("0 1 1\n1 0 0\n1 0 0\n", "1-2 1-3", "symmetric"),
        ("0,3,2,0\n3,0,0,1\n2,0,0,0\n0,1,0,0\n", "1-2 1-3 2-4", "weights"),
        (",a,b\na,0,1\nb,0,0\n", "a>b", "matrix"),
        ("Cy,Bo,Ana,\n0,2,0,Ana\n1,0,0,Bo\n0,0,3,Cy\n", "Ana>Bo Bo>Cy Cy>Ana", "matrix"),
        (
            "no,name,sex,age,Al,Bo,Cy\n1,Al,m,31,5,1,0\n2,Bo,f,28,0,5,2\n3,Cy,f,40,0,0,5\n",
            "Al>Bo Bo>Cy",
            "matrix",
        ),
        (
            "Who?,Ask [Al],Ask [Bo],Ask [Cy],Ask [Di]\nAl,,x,,x\nBo,,,x,\nCy,x,,,\n",
            "Al>Bo Al>Di Bo>Cy Cy>Al",
            "matrix",
        ),
        (
            "5 1 0 0 0\n0 4 2 0 0\n0 0 5 3 0\n0 0 0 3 1\n2 0 0 0 5\n",
            "1>2 2>3 3>4 4>5 5>1",
            "matrix",
        ),
        (",0,1,2\n0,0,1,1\n1,1,0,0\n2,0,0,0\n", "0>1 0>2 1>0", "matrix"),
        ("V1,V2,V3\n0,1,1\n1,0,0\n0,0,0\n", "V1>V2 V1>V3 V2>V1", "matrix"),
        ("\"\",X7,X9,Al.Wu\n7,0,1,0\n9,0,0,1\nAl Wu,0,0,0\n", "7>9 9>Al Wu", "matrix"),
        ("Details,Values,,\n,a,b,c\na,0,1,0\nb,0,0,1\nc,0,0,0\n", "a>b b>c", "Skipped 1 row"),
        (",a,b,c\na,,,\nb,1,,\nc,0,1,\n", "a-b b-c", "one half"),
        ("[[0,1,1],[1,0,0],[0,0,0]]", "1>2 1>3 2>1", "matrix"),
    ]);
    assert_refusals(&[
        ("who,golf,chess,choir,tennis\nAna,1,0,0,1\nBo,0,1,1,0\n", "matrix"),
        (",golf,chess,choir\nAna,1,0,1\nBo,0,1,1\nCy,1,1,0\n", "matrix"),
        ("name,friend1,friend2\n", "empty"),
        ("0 1 1 0 1\n1 0 0 1 0\n1 0 0 0 0\n", "matrix"),
        (",a,b,c,d\na,0,1,0,1\nb,1,0,maybe,0\nc,0,1,0,1\nd,1,0,0,0\n", "line 3"),
    ]);
}

#[test]
fn a_row_may_say_that_there_is_no_tie() {
    let all_pairs = |heading: &str, [no, yes]: [&str; 2]| {
        let names = ["Ana", "Bo", "Cy", "Di"];
        let pairs = names.iter().flat_map(|source| names.map(|target| (source, target)));
        let rows = pairs.filter(|(source, target)| *source != target).map(|(source, target)| {
            let value = if RING.contains(&format!("{source}>{target}")) { yes } else { no };
            format!("{source},{target},{value}\n")
        });
        format!("{heading}\n{}", rows.collect::<String>())
    };
    let files = [
        all_pairs("", ["0", "1"]),
        all_pairs("Var1,Var2,Freq", ["0", "12"]),
        all_pairs("i,j,q7", ["NA", "1"]),
        all_pairs("from,to,asks for help", ["No", "Yes"]),
        all_pairs("from,to,weight", ["", "3"]),
        all_pairs("from,to,relation", ["none", "friend"]),
    ];
    assert_readings(&files.each_ref().map(|text| (&**text, RING, "no tie")));
    assert_readings(&[
        ("from,to,tie\na,b,1\nb,c,0\nc,d,1\n", "a>b c>d", "no tie"),
        ("from,to,weight\na,b,2\nb,c,0\n", "a>b c", "no tie"),
        ("from,to,online\na,b,1\nb,c,0\nc,d,1\n", "a>b b>c c>d", "still read as edges"),
        ("% sym dynamic\n1 2 +1 5\n2 1 -1 6\n2 3 +1 7\n3 2 -1 8\n2 3 +1 9\n", "1 2-3", "history"),
    ]);
    let chosen = |o: &mut Options| o.weight = ColumnChoice::Column("online".into());
    assert_eq!(read_with("from,to,online\na,b,1\nb,c,0\n", chosen).unwrap(), "a>b c");
}

#[test]
fn a_table_of_people_is_never_taken_for_edges() {
    let files = [
        ("name,followers\nAna,120\nBo,45\n", FileKind::People),
        ("id,followers\n1,2\n2,3\n3,3\n", FileKind::People),
        ("name,followers,following\nAna,120,45\nBo,45,120\n", FileKind::People),
        ("id,label,cost,worth,active\n1,Ana,2,3,1\n2,Bo,3,2,0\n3,Cy,1,1,0\n", FileKind::People),
        ("name,team,city\nAna,red,Oslo\nBo,red,Oslo\nCy,blue,Rome\n", FileKind::People),
        ("id,age,floor\n1,31,2\n2,45,1\n3,28,3\n4,39,2\n", FileKind::People),
        ("id,q1,q2\n1,1,2\n2,2,2\n3,1,1\n4,2,1\n5,2,2\n", FileKind::People),
        ("name,party\nAna,Green\nBo,Green\nCy,Red\nDi,Blue\n", FileKind::People),
        ("name,active\nAna,yes\nBo,no\n", FileKind::People),
        ("name,worth\nAna,12\n", FileKind::People),
        ("1,Ana\n2,Bo\n3,Cy\n", FileKind::People),
        ("Name;Fee (€)\nAna;1,5\n", FileKind::Targets),
        ("node,cost\n1,2\n2,3\n", FileKind::Targets),
        ("Ana,3\nBo,2\n", FileKind::Targets),
    ];
    assert_refusals(&files.map(|(text, _)| (text, "table of nodes")));
    for (text, kind) in files {
        assert_eq!(understanding(text).kind, kind, "{text:?}");
    }
    assert_eq!(understanding(include_str!("../stored/campaign-v1.json")).kind, FileKind::Campaign);
    assert_eq!(understanding("from,to,cost\na,b,3\nc,d,4\n").kind, FileKind::Graph);
}

#[test]
fn a_doubtful_table_is_refused_with_the_choices_that_read_it() {
    let text = "name,likes,avoids\nAna,Bo,Cy\nBo,Cy,Di\nCy,Di,Ana\nDi,Ana,Bo\n";
    assert_refused(read_with(text, |_| ()), "not clear");
    let graphs = understanding(text).alternatives.into_iter().map(|way| {
        let mut targets = way.targets.iter().map(|column| (column + 1).to_string());
        read_with(text, |o| {
            (o.layout, o.source) = (way.layout, way.source.map(|column| (column + 1).to_string()));
            (o.target, o.more_targets) = (targets.next(), targets.collect());
        })
    });
    let graphs: Vec<_> = graphs.map(Result::unwrap).collect();
    assert_eq!(graphs[..2], ["Ana>Bo Bo>Cy Cy>Di Di>Ana", "Ana>Cy Bo>Di Cy>Ana Di>Bo"]);
    assert_eq!(graphs[2].split(' ').count(), 8);
    assert_eq!(read_with(text, |o| o.accepts_doubt = true).unwrap(), graphs[0]);
    assert_refusals(&[
        ("order,buyer,product\no1,Ana,tea\no1,Bo,jam\no2,Ana,jam\no2,Bo,tea\n", "not clear"),
        ("1 Ana\n2 Bo\n#\n1 2\n", "TGF"),
    ]);
}

#[test]
fn a_layout_can_be_chosen() {
    let with = |text, layout| read_with(text, |o| o.layout = Some(layout));
    assert_eq!(with("1 2 3\n2 3 1\n", Layout::Lists).unwrap(), "1>2 1>3 2>1 2>3");
    assert_eq!(
        with("name,likes,avoids\na,b,c\nb,c,a\n", Layout::Lists).unwrap(),
        "a>b a>c b>a b>c"
    );
    assert_eq!(with("1 2 3\n4 5 6\n7 8 0\n", Layout::Matrix).unwrap(), "1>2 1>3 2>1 2>3 3>1 3>2");
    assert_eq!(with("0 1 1\n1 0 1\n2 0 1\n", Layout::Edges).unwrap(), "0>1 1>0 2>0");
    assert_eq!(with("from,to\na,b|c\nb,c\n", Layout::Edges).unwrap(), "a>b|c b>c");
    assert_eq!(read_with("a,b+c\n", |o| o.mark = Some('+')).unwrap(), "a>b a>c");
    assert_refused(with("a b\nb c\n", Layout::Matrix), "square");
}

#[test]
fn certainty_tells_whether_a_table_says_what_it_is() {
    let certainty = |text| reading(text).understood.certainty;
    assert_eq!(certainty("to,from\na,b\n"), Certainty::Stated);
    assert_eq!(certainty("a b\nb c\n"), Certainty::Plain);
    assert_eq!(certainty("from,to\na,b|c\nb,c\n"), Certainty::Guessed);
    assert_eq!(certainty("Boss,Clerk\na,b\nb,c\n"), Certainty::Guessed);
}
