"""Name the papers behind the methods, as the workbooks cite them."""

from workbook_engine.text import Text

AIZAWA_KURATA = Text(
    "Aizawa, Y. and Kurata, K. Method of estimating age composition of red sea bream (Pagrus major) at Ogusu, "
    "Kanagawa Prefecture.",
    "相澤 康・倉田健太郎「神奈川県横須賀市大楠漁業協同組合で水揚されたマダイの年齢組成の推定方法について」",
)
YAMANAKA_AGES = Text(
    "Yamanaka, I. A discussion on the methods estimating age composition from body length.",
    "山中一郎「体長組成から年令組成を求める方法についての吟味（日本海大羽イワシについて）」",
)
YAMANAKA_SIZE_LIMIT = Text(
    "Yamanaka, I. On the effect of size restrictions II: the precision and approximation of estimates.",
    "山中一郎「体長制限の効果について II（推定値の精度と近似度）」",
)
SHIN = Text(
    "Shin, S. T. Estimation of the survival rate in fish population from the length composition and the growth equation.",
    "辛 翔澤「体長組成と成長曲線式から生残率を推定する方法」（原文は韓国語）",
)
WANG_TANAKA = Text(
    "Wang and Tanaka (1987). Multi-cohort analysis, applied to the length composition of Indian Ocean yellowfin tuna.",
    "王・田中（1987）「多年級群解析方法の開発とそのインド洋キハダの体長組成解析への応用」",
)

POPE = Text(
    "Pope, J. G. (1972). An investigation of the accuracy of virtual population analysis using cohort analysis. ICNAF Res. Bull. 9, 65-74.",
    "Pope（1972）ICNAF Res. Bull. 9, 65-74",
)
THOMPSON_BELL = Text(
    "Thompson and Bell (1934). Rep. Int. Fish. Comm. 8.",
    "Thompson and Bell（1934）Rep. Int. Fish. Comm. 8",
)
# The agency's methods are named by what they are, with no title or year of a document.
AGENCY_CONVENTIONS = Text(
    "the conventions of the Japan Fisheries Research and Education Agency's stock assessments",
    "水産研究・教育機構の資源評価の方式",
)
TYPE_2_RULE = Text(
    "The type 2 harvest control rule of the Japan Fisheries Research and Education Agency.",
    "水産研究・教育機構の漁獲管理規則（2系規則）",
)

# These figures from the papers serve more than one demo.
CROAKER = {"linf": 43.26414, "k": 0.10228, "t0": -3.63688, "linear_below_age": 1, "max_age": 11.5}

YELLOWFIN_GROWTH = {"linf": 212.4, "k": 0.292, "t0": -0.04}
YELLOWFIN_WEIGHT = {"weight_a": 6.5874e-5, "weight_b": 2.750437}
CROAKER_SURVIVAL = 0.43782
