"""This module holds the messages about a project file."""

from workbook_engine.text import Text

AT = Text("{}: {}", "{}: {}")
NTH_SECTION = Text("{heading} no. {number}", "{number}番目の {heading}")
IS_FOLDER = Text(
    '{}: this is a folder. Give the project file; "workbook-engine init" writes one for a folder of records.',
    "{}: フォルダーではなくプロジェクトファイルを指定してください。「workbook-engine init」で作成できます。",
)
NOT_TEXT = Text(
    "{}: this is not a project file, which is a short text in UTF-8. Check the name.",
    "{}: プロジェクトファイル（UTF-8 の短いテキスト）ではありません。ファイル名を確認してください。",
)
NOT_TOML = Text(
    '{path}: this is not valid TOML: {reason}. Put text, and keys that are not in Latin letters, in "quotes"; '
    "write paths with / and use no full-width spaces.",
    '{path}: TOML の書式に誤りがあります（{reason}）。文字列と日本語のキーは半角の " で囲み、'
    "パスの区切りは / にして、全角スペースは使わないでください。",
)
NEWER_FORMAT = Text(
    "this project file has format {found}, and this version reads up to {known}. Update workbook-engine.",
    "このプロジェクトファイルの形式は {found} ですが、このバージョンで読めるのは {known} までです。workbook-engine を更新してください。",
)
UNKNOWN_KEY = Text("there is no key called {} here. ", "ここでは {} というキーは使えません。")
MISSING_KEY = Text("the key {} is needed. ", "キー {} が必要です。")
NOT_A_SECTION = Text(
    "{key} is not a key with a value. Begin each with a line {heading}.",
    "{key} には値を直接書けません。{heading} という行で始めてください。",
)
BELONGS_WITH_FILES = Text(
    'How to read a file is said with that file: in its [[records]], or in two lines such as key.file = "keys.xlsx" and key.sheet = "2019".',
    '読み方はファイルごとに指定します。[[records]] に書くか、key.file = "keys.xlsx" と key.sheet = "2019" の2行のように書いてください。',
)
BELOW_A_HEADING = Text(
    "{key} stands below [{table}], where it would be taken for a name. Move it above the first heading in brackets.",
    "{key} が [{table}] の下にあるため、別名として読まれてしまいます。最初の [ ] の見出しより上に移してください。",
)
USE_FROM_AND_TO = Text("Choose years with from and to.", "年は from と to で指定してください。")
SAME_FOR_ALL_GROUPS = Text(
    "What gives a step its groups is the same for all of them. Write another [[step]].",
    "グループの元になる表は、グループごとには変えられません。別の [[step]] を書いてください。",
)

QUOTED_TEXT = Text("text in quotes", '" で囲んだ文字列')
NAME_OR_NAMES = Text('a name in quotes, or a list such as ["A", "B"]', '" で囲んだ名前か、["A", "B"] のような一覧')
PAIRS = Text('a table of lines such as "LL" = "Large"', '"ダイ" = "大" のような行を並べた表')
SPLITS = Text('["market", "species"], one of them, or []', '["market", "species"]、そのどちらか、または [] ')
YEARLY = Text(
    "year or fiscal-year, since catch at age goes by years", "年齢別漁獲尾数は年単位のため、year か fiscal-year "
)
A_YEAR_OR_MONTH = Text('a year such as 2019, or a month such as "2019-04"', '2019 のような年か、"2019-04" のような年月')
A_STEP_NAME = Text(
    "up to {} letters, digits and hyphens that can be a folder's name",
    "フォルダー名に使える {} 字以内の文字・数字・ハイフン",
)
FORMAT_HELP = Text("The version of the project file's format.", "プロジェクトファイルの形式のバージョン。")
PERIOD_HELP = Text("The time that one workbook covers.", "1つのブックが扱う期間。")
RAISED_HELP = Text("The lengths are of all fish landed.", "体長組成が水揚げ全体に引き伸ばし済みであること。")

NO_STEPS = Text(
    'there is no [[step]], so there is nothing to build. Add one, with a line such as method = "iterate".',
    '[[step]] がないため、作るブックがありません。method = "iterate" のような行を持つ [[step]] を加えてください。',
)
NAME_TAKEN = Text(
    "the name {} is already that of a step or of records. Give this step another with the key name.",
    "{} という名前は、ほかの手順か記録で使われています。キー name で別の名前を付けてください。",
)
NO_FILE_MATCHES = Text(
    "no file matches {}. Paths start from the project file's folder.",
    "{} に当たるファイルがありません。パスはプロジェクトファイルのあるフォルダーから書きます。",
)
NO_SUCH_TABLE = Text(
    "{} is not a file, nor records or an earlier step that could be used here. ",
    "{} に当たるファイルがなく、ここで使える記録や前の手順の名前でもありません。",
)
INPUT_IN_OUTPUT = Text(
    "{} is inside the output folder, where files get replaced. Move it out, or name the step that makes it.",
    "{} は、上書きされる出力フォルダーの中にあります。外に移すか、それを作る手順の名前を指定してください。",
)
OUTPUT_HOLDS_PROJECT = Text(
    "{} cannot be the output folder. Choose a folder of its own, which does not hold the project file.",
    "{} は出力フォルダーにできません。プロジェクトファイルを含まない、専用のフォルダーを指定してください。",
)
CANNOT_FEED = Text(
    "the step {step} is {method}, whose results cannot stand for {key}. Give another step, a file or a number.",
    "手順 {step}（{method}）の結果は {key} には使えません。別の手順か、ファイルまたは数値を指定してください。",
)
GROUPED_AS_SOURCE = Text(
    "This step makes a workbook for each one of step {step}, so it takes no {key}.",
    "この手順は手順 {step} のブックごとに1冊を作るため、{key} は指定できません。",
)
RUNS_ONCE = Text(
    "this step takes no records and runs once, so {} has no meaning here. Remove it.",
    "この手順は記録を使わず1回だけ実行されるため、{} は意味を持ちません。削除してください。",
)
NOT_SPLIT_SO = Text(
    "the step is not grouped by {key}, so its options cannot differ by it. Add {key} to group_by.",
    "この手順は {key} でグループ分けしていないため、{key} ごとには設定を変えられません。group_by に {key} を加えてください。",
)
SOURCE_NOT_SPLIT_SO = Text(
    "the step {step} is not grouped by {key}, so none can be picked from it. Add {key} to its group_by.",
    "手順 {step} は {key} でグループ分けしていないため、{key} で絞り込めません。その group_by に {key} を加えてください。",
)
SOURCE_TOO_COARSE = Text(
    "{key}: the groups of the step {step} do not each lie within one group of this step. Match period and group_by.",
    "{key}: 手順 {step} のグループが、この手順のグループに収まりません。period と group_by をそろえてください。",
)
SOURCE_TOO_FINE = Text(
    "{key}: the step {step} has several workbooks for one group of this step. Group it as this one, or more coarsely.",
    "{key}: この手順の1グループに対して、手順 {step} のブックが複数あります。同じか、より粗いグループ分けにしてください。",
)
TABLE_IS_YEARLY = Text(
    "{} is a table by year, and this step's periods are shorter. Give numbers in [[step.when]], or leave it out.",
    "{} は年別の表ですが、この手順の期間は1年未満です。[[step.when]] で数値を指定するか、指定を外してください。",
)
ENDS_BEFORE_BEGINNING = Text("to is earlier than from. Exchange them.", "to が from より前です。入れ替えてください。")
INSIDE_A_PERIOD = Text(
    "{key} = {value} falls inside a workbook's period ({period}). Move it to the end of one, or choose a shorter period.",
    "{key} = {value} は、ブックの期間（{period}）の途中です。期間の区切りに合わせるか、period を短くしてください。",
)
NO_REASON = Text(
    "the reason is empty. Say why the figure can be used in spite of the caution.",
    "理由が空です。注意点があっても数値を使える理由を書いてください。",
)
CAUTION_HELP = Text("The caution's number, as the summary gives it.", "総括表にある注意点の番号。")
ONE_FILE_ONLY = Text(
    "this table must be one file, and {} are given. Name the one to use.",
    "この表は1つのファイルでなければなりませんが、{} が当てはまります。使うものを1つ指定してください。",
)
WHOLE_YEARS_HELP = Text("Leave out a year whose records have not reached its end.", "記録が途中までの年を除きます。")
TAKES_NO_CATCH = Text(
    "whole_years is for a step that takes its catch from an earlier step. Remove it, or choose years with to.",
    "whole_years は、前の手順から catch を受け取る手順にだけ指定できます。削除するか、to で年を指定してください。",
)
