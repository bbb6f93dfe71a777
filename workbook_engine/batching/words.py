"""This module holds the help and the messages of `batch`."""

import re

from workbook_engine.text import Text

_SENTENCE = re.compile(r".*?(?:。|\.(?: +|$)|$)", re.DOTALL)
_COMMAND = re.compile(
    r"(?<![\w-])--[a-z]|workbook-engine (?:batch|init|read|build)|\[\[?[a-z_.]+\]|\b[a-z_]+ = ", re.ASCII
)


def without_commands(message: str) -> str:
    """Return a message less its sentences that name a flag, a command or a key of the project file.

    The page has buttons for those. The first sentence says what is wrong, and always stays.
    """
    first, *rest = _SENTENCE.findall(message)
    return "".join([first, *(sentence for sentence in rest if not _COMMAND.search(sentence))]).strip()


BATCH = Text(
    "Bring every workbook of a project up to date with its records, and sum them up.",
    "プロジェクトのすべてのブックを記録に合わせて作り直し、総括表にまとめます。",
)
PROJECT_HELP = Text("The project file.", "プロジェクトファイル。")
FOLDER_HELP = Text("The folder with the records and tables.", "記録や表のあるフォルダー。")
OUTPUT_HELP = Text(
    "The folder to write into. By default the project's.", "書き出し先のフォルダー。省略時はプロジェクトの設定。"
)
JOBS_HELP = Text("Workbooks to build at once. By default one a core.", "同時に作るブックの数。省略時はコア数。")
FORCE_HELP = Text("Replace or delete even files that someone has edited.", "人が編集したファイルも上書き・削除します。")
PUT_ASIDE_HELP = Text(
    "Move files that someone has edited to the output's folder edited, and write them anew.",
    "人が編集したファイルを出力フォルダー内の edited に移し、新しく書き出します。",
)

READING = Text("Reading the records", "記録を読み込み中")
BUILDING = Text("Building and checking", "ブックを作成・検算中")
ABOUT = Text("{}: {}", "{}: {}")
VERDICT = Text("Verdict", "判定")
NUMBERED_CAUTION = Text("{stock}: {message} (No. {number})", "{stock}：{message}（番号 {number}）")
MORE_IN_SUMMARY = Text("(And {} more, which the summary lists.)", "（ほか {} 件。総括表で確認できます。）")
CHANGE_HEADINGS = (
    Text("Workbook", "ブック"),
    Text("Row", "行"),
    Text("Figure", "項目"),
    Text("Before", "前回"),
    Text("After", "今回"),
)
MOVED = Text(
    "Past figures that moved: {figures:,}, in {workbooks:,} of the workbooks. changes.csv has them all.",
    "{workbooks:,} 冊のブックで、過去の数値が {figures:,} 個変わりました。全件は changes.csv にあります。",
)
CAUTIONS = Text(
    "There are cautions about {:,} of the workbooks. Read the summary's Warnings sheet before you quote their figures.",
    "{:,} 冊のブックに注意点があります。数値を使う前に、総括表の「注意」シートを確認してください。",
)
TALLY = {
    "built": Text("{:,} built", "作成 {:,}"),
    "unchanged": Text("{:,} unchanged", "変更なし {:,}"),
    "edited": Text("{:,} edited and kept", "編集済みのため保持 {:,}"),
    "outdated": Text("{:,} out of date", "未更新 {:,}"),
    "failed": Text("{:,} failed", "失敗 {:,}"),
    "removed": Text("{:,} removed", "削除 {:,}"),
}
WORKBOOKS = Text("Workbooks: {}. ", "ブック：{}。")
NO_WORKBOOKS = Text("No workbook was built.", "ブックは作成されませんでした。")
CHECKED = Text(
    "{engine} recalculated the {cells:,} formulas of those built, and all agree with NumPy.",
    "作成したブックの数式 {cells:,} 個は、{engine} で再計算してすべて NumPy の値と一致しています。",
)
SUMMARY_AT = Text("Summary: {}", "総括表：{}")

ANOTHER_RUN = Text(
    "{}: another batch is writing into this folder. Wait until it ends.",
    "{}: このフォルダーには別の一括作成が書き込み中です。終わってから実行してください。",
)
ANOTHER_PROJECT = Text(
    "{folder}: this is the output folder of another project, {project}. Choose another. To take it over, give --force.",
    "{folder}: 別のプロジェクト（{project}）の出力フォルダーです。別のフォルダーにしてください。置き換えるときは --force を指定します。",
)
NEWER_STATE = Text(
    "{path}: a later version wrote this folder (format {found}; this one reads up to {known}). "
    "Update workbook-engine, or choose another output folder.",
    "{path}: このフォルダーは新しいバージョンで作られています（形式 {found}、読めるのは {known} まで）。"
    "workbook-engine を更新するか、別の出力フォルダーを指定してください。",
)
IN_USE = Text(
    "{} is open in Excel or read-only, and was left as it is. Close it and run again. ",
    "{} は Excel で開かれているか読み取り専用のため、そのままにしました。閉じてから実行し直してください。",
)
STALE_MARK = Text(
    "If it is not open, delete {} beside it.", "開いていないときは、同じフォルダーの {} を削除してください。"
)
FOLDER_IN_THE_WAY = Text(
    "{} cannot be written, because a folder has that name. Rename the folder.",
    "同じ名前のフォルダーがあるため、{} を書き込めません。フォルダーの名前を変えてください。",
)
EDITED = Text(
    "{} has been edited, and was kept. The summary has the figures without that edit.",
    "{} は編集されているため、そのまま残しました。総括表の数値には、その編集は反映されていません。",
)
_HOW_TO_GO_ON = Text(
    "Give --put-aside to have that done, or --force to discard the edit.",
    "--put-aside を指定すると自動で移し、--force を指定すると編集を破棄します。",
)
EDITED_AND_OUTDATED = (
    Text(
        "{} is out of date, but was kept because it has been edited. Put it aside, and run again. ",
        "{} は更新が必要ですが、編集されているためそのまま残しました。別の場所に移してから実行し直してください。",
    )
    + _HOW_TO_GO_ON
)
EDITED_AND_UNNEEDED = (
    Text(
        "{} is no longer part of the project, but was kept because it has been edited. Put it aside. ",
        "{} は不要になりましたが、編集されているため残しました。別の場所に移してください。",
    )
    + _HOW_TO_GO_ON
)
PUT_ASIDE = Text("{} had been edited, and is now {}.", "編集されていた {} は、{} に移しました。")
LEFT_FROM_EARLIER = Text(
    "{} is left from an earlier run. It does not have today's records.",
    "{} は以前に作成したもので、現在の記録は反映されていません。",
)
CHECK_FAILED = Text(
    "It was not saved, because {count:,} cells differ from NumPy in {engine}. This is a fault of the program; please report it. ",
    "{engine} で再計算した {count:,} 個のセルが NumPy の値と一致しないため、保存しませんでした。ソフトの不具合ですので報告してください。",
)
FAULT = Text(
    "The program failed on this group ({}). Please report it with the inputs.",
    "このグループの処理中にソフトが異常終了しました（{}）。入力データを添えて報告してください。",
)
WORKER_DIED = Text(
    "The process that was building it ended, perhaps for lack of memory. Run again. If it recurs, give --jobs 1.",
    "作成中のプロセスが終了しました。メモリ不足かもしれません。実行し直してください。再発するときは --jobs 1 を指定します。",
)

COPY_OF = Text(
    "{copy} is the same as {original}, so it was not counted again.",
    "{copy} は {original} と同じ内容のため、重ねて数えてはいません。",
)
FILE_UNUSED = Text(
    "{0} is in the project's folders, but was not used. If it holds records, they are in no figure. "
    'Add it to the project file, or list it there as in unused = ["{0}"].',
    "{0} はプロジェクトのフォルダーにありますが、使っていません。記録であれば、どの数値にも含まれていません。"
    'プロジェクトファイルに加えるか、unused = ["{0}"] のように書いてください。',
)
FILE_PASSED_OVER = Text("{} was not used.", "{} は使っていません。")
FILE_IDLE = Text(
    "{} is among the project's files, but was not used: it is about none of the groups that it is given to.",
    "{} はプロジェクトの対象に入っていますが、どのグループの表にも当たらないため、使っていません。",
)
FILE_GONE = Text(
    "{0} was used before and is gone, so what it held is in no figure. Put it back, unless that was meant. "
    'If it was, list it in the project file as in unused = ["{0}"].',
    "前回まで使っていた {0} が見つからないため、その内容はどの数値にも含まれていません。意図したものでなければ元に戻してください。"
    '意図したものであれば、プロジェクトファイルに unused = ["{0}"] のように書きます。',
)
FILES_OVERLAP = Text(
    "{one} and {other} both have records of the same date, market, species and grade ({shared:,} such), and both were "
    "counted. If one is a corrected copy of the other, take the old one out.",
    "{one} と {other} に、日付・市場・魚種・銘柄が同じ記録が {shared:,} 組あり、両方とも数えました。"
    "一方が修正版であれば、古い方を外してください。",
)
MAY_BE_SHORT = Text(
    " Until this file can be read, its fish are in no figure.",
    "このファイルが読めるまで、その分はどの数値にも含まれません。",
)
FILE_UNREAD = Text(
    "It has records in {}, which could not be read. Mend the file, or take it out of the project.",
    "このグループの記録を含む {} を読み込めません。ファイルを直すか、プロジェクトから外してください。",
)
ROWS_UNREADABLE = Text(
    "{file}: {rows:,} of its rows could not be read and are in no figure. left_out.csv has each with the reason.",
    "{file}: 読み取れない行が {rows:,} 行あり、どの数値にも含めていません。行と理由は left_out.csv にあります。",
)
RECORDS_UNUSED = Text(
    "No step takes the records {}, so they were not read.", "記録 {} を使う手順がないため、読み込んでいません。"
)
STEP_EMPTY = Text(
    "The step {} has no group. Check its records, and its market, species, from and to.",
    "手順 {} に当たるグループがありません。記録と、market、species、from、to を確認してください。",
)
NAME_ABSENT = Text(
    "The step {step} asks for {key} {name}, of which there are no records. ",
    "手順 {step} の {key}「{name}」に当たる記録がありません。",
)
WHEN_IDLE = Text(
    "{}: this applies to no group. Check its market, species, from and to.",
    "{}: どのグループにも当てはまりません。market、species、from、to を確認してください。",
)
UNBALANCED = Text(
    "{step}: the {quantity} of {records} do not add up, by {difference:,.6g}. This is a fault of the program; please report it.",
    "{step}: {records} の {quantity} の収支が {difference:,.6g} 合いません。ソフトの不具合ですので報告してください。",
)

HASH_IS_OF_FIGURES = Text(
    "This SHA-256 is of this group's own figures. The summary has that of each file, and how the file was read.",
    "この SHA-256 は、このグループの数値から求めたものです。ファイルごとの値と読み取りの記録は総括表にあります。",
)
LANDED_FROM = Text("--landed-kg: {kg} kg, added up from {files}", "--landed-kg: {kg} kg（{files} の合計）")
TAKEN_FROM = Text("{flag}: from the workbook {workbook}", "{flag}: ブック {workbook} の結果")
NOT_WEIGHED = Text(
    "{}: these fish have no weight, so the landed kg of the group are not known. Enter it.",
    "{}: 重量がないため、このグループの水揚量（kg）が求められません。重量を入力してください。",
)
UNDATED = Text(
    ' For a file with no dates, say period = "all", or give its year in [[records]].',
    '日付のないファイルには、period = "all" とするか、[[records]] に year を書いてください。',
)
ROWS_UNREAD = Text(
    "These rows may be of this group, but could not be read, and are not in its figures: {}.",
    "このグループのものかもしれない行が読み取れず、集計に含めていません：{}。",
)
NOTHING_FOR_GROUP = Text(
    "{key}: {source} has nothing for this group. ", "{key}: {source} に、このグループの分がありません。"
)
GROUP_MORE_COARSELY = Text(
    "Add the records, group more coarsely with period or group_by, or leave the group out with market, species, from or to.",
    "記録を加えるか、period や group_by でグループを粗くするか、market、species、from、to で対象から外してください。",
)
NO_ROWS_FOR_GROUP = Text(
    "{} has no row for this group's period, market and species. Add some, or name another file in a [[step.when]].",
    "{} に、このグループの期間・市場・魚種の行がありません。行を加えるか、[[step.when]] で別のファイルを指定してください。",
)
NO_EARLIER_WORKBOOK = Text(
    "{}: the earlier step has no workbook for this group. Check the market, species, from and to of both steps.",
    "{}: 前の手順に、このグループのブックがありません。両方の手順の market、species、from、to を確認してください。",
)
SOURCE_FAILED = Text(
    "It needs {}, which could not be built. Mend that first.",
    "元になる {} を作成できていません。先にそちらを直してください。",
)
RECORDS_ALSO_LACK = Text(" The records also have a gap: {}", "なお、記録に欠けがあります：{}")
NOT_RAISED = Text(
    "The step {} counts fish that were measured, not all that were landed. Put a raise step between; "
    "or, if the lengths are already raised to the landings, say raised = true in their [[records]].",
    "手順 {} の尾数は測定した標本のもので、漁獲尾数ではありません。間に raise の手順を入れてください。"
    "引き伸ばし済みの体長組成であれば、その [[records]] に raised = true と書いてください。",
)
PLUS_GROUP_DROPPED = Text(
    "Age {:g} holds older fish too, but is taken as one age, since it or the age below has no catch in some year. "
    "Choose a younger oldest age in the step before.",
    "{:g}歳にはそれ以上の魚も含まれますが、この年齢か1つ下の漁獲が0の年があるため、単独の年齢として扱いました。"
    "前の手順で最高齢を下げてください。",
)
NOT_AGED = Text(
    "{} has fish by length and not by age. Give that step a growth curve and ages, or age its fish first.",
    "{} の結果は体長別で、年齢別ではありません。その手順に成長式と年齢を指定するか、先に年齢に分けてください。",
)
AGE_IN = Text("{age:g} in {group}", "{group} は {age:g}歳")
AGES_UNEVEN = Text(
    "The oldest age is not the same everywhere ({}), and ages that a workbook lacks count as 0. "
    "If the oldest age holds all older fish, use the same ages throughout.",
    "最高年齢がそろっておらず（{}）、ブックにない年齢は0尾としました。最高年齢がプラスグループなら、年齢の範囲をそろえてください。",
)
IN_FAILED_GROUP = Text("Its workbook, {}, could not be built", "ブック {} を作成できなかったため")
NOT_SELECTED = Text("No step takes this market, species or period", "どの手順の対象（市場・魚種・期間）でもないため")
YEARS_DIFFER = Text(
    "{}: some of these go by calendar years and some by fiscal years, so they cannot be joined. Use one kind of year.",
    "{}: 暦年の表と年度の表が混ざっているため、1つにまとめられません。年の区切りをそろえてください。",
)
COLUMNS_DIFFER = Text(
    "{}: these have different columns, so they cannot be joined. Give them the same headings, or leave one out.",
    "{}: 列の見出しが違うため、1つにまとめられません。見出しをそろえるか、一方を使わないようにしてください。",
)
FILES_DISAGREE = Text(
    "{0} and {1} have different figures for {2}. Those of {0} were used. If {1} is the old one, take it out.",
    "{0} と {1} で、{2}年の値が異なります。{0} の値を使いました。{1} が古い版であれば外してください。",
)
SAMPLE_REPEATED = Text(
    "{} repeats fish that {} has, which were counted once.", "{} には {} と同じ個体があり、重ねて数えてはいません。"
)
SAMPLES_OVERLAP = Text(
    "{} and {} seem to have some of the same fish, and both were counted. If one has replaced the other, take the old one out.",
    "{} と {} には同じ個体が含まれているようですが、両方とも数えました。一方が更新版であれば、古い方を外してください。",
)
UNGRADED = Text(
    "{files}: {kg:,.0f} kg were landed with no grade, and are not in these figures. Give the total catch, so that they count.",
    "{files}: 銘柄のない水揚 {kg:,.0f} kg は、この数値に含まれていません。総漁獲量の表を加えると反映されます。",
)
RECORDS_LOST = Text(
    "The records of {} were used before, and are gone with their files: {}.",
    "前回まで使っていた{}の記録が、ファイルごとなくなっています（{}）。",
)
MARKETS_IN = Text("{} for {}", "{}の{}")
ONE_YEAR = Text("{}", "{}年")
YEARS_FROM_TO = Text("{}-{}", "{}～{}年")
RECORDS_END_EARLY = Text(
    "The records of this stock end in {last}, though those of other species go on to {latest}.",
    "この資源の記録は{last}年で終わっていますが、ほかの魚種の記録は{latest}年まであります。",
)
ACCEPTANCE_LAPSED = Text(
    'No caution has the number {} any more, so the reason "{}" has lapsed. Its cause has gone, or the data have changed.',
    "番号 {} の注意点がなくなったため、理由「{}」は無効になりました。原因が解消したか、データが変わっています。",
)
TOO_FEW_YEARS = Text(
    "These species have too few years of records for a level and a trend, and have no report: {}.",
    "次の魚種は記録の年数が足りず水準と動向を判断できないため、資源評価票を作っていません：{}。",
)

STAYED = Text("{name}: {new}, as before.", "{name}は{new}のままです。")
WENT = Text("{name}: from {old} to {new}.", "{name}は{old}から{new}に変わりました。")
FIGURE_WENT = Text(
    "{name}: from {old:,.1f} t in {old_year} to {new:,.1f} t in {new_year} ({change:+.0%}).",
    "{name}は、前回の {old:,.1f} トン（{old_year}年）から {new:,.1f} トン（{new_year}年）になりました（{change:+.0%}）。",
)
FIGURE_REVISED_AND_WENT = Text(
    "{name}: from {revised:,.1f} t in {old_year} to {new:,.1f} t in {new_year} ({change:+.0%}). "
    "The last report had {old:,.1f} t for {old_year}.",
    "{name}は、{old_year}年の {revised:,.1f} トンから {new_year}年の {new:,.1f} トンになりました（{change:+.0%}）。"
    "前回の報告では、{old_year}年を {old:,.1f} トンとしていました。",
)
YEARS_ADDED = Text("The records of {} were added.", "{}年の記録が加わりました。")
CATCH_REVISED = Text("The catch of {} is not what it was.", "{}年の漁獲量が、前回の値から変わりました。")
ESTIMATE_REVISED = Text(
    "With the newer data, the biomass of {year} is now put at {new:,.1f} t, and no longer at {old:,.1f} t.",
    "新しいデータにより、{year}年の資源量の推定値が {old:,.1f} トンから {new:,.1f} トンに改まりました。",
)
SETTING_CHANGED = Text("{} went from {} to {}.", "「{}」を {} から {} に変更しました。")
NOT_GIVEN = Text("its default", "既定値")
FILES_NEW = Text("New files: {}.", "新しいファイル：{}。")
FILES_CHANGED = Text("Changed files: {}.", "内容が変わったファイル：{}。")
FILES_DROPPED = Text("Files no longer used: {}.", "使わなくなったファイル：{}。")
