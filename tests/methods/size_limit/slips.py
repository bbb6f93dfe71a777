from workbook_engine.methods.size_limit.demo import FLOUNDER


def times(factor, *names):
    return lambda right: {name: right[name] * factor for name in names}


def swapped(one, other):
    return lambda right: {one: right[other], other: right[one]}


SLIPS = {
    "size-limit": (
        {"years": 4},
        FLOUNDER | {"cv": 0.1},
        {
            "k and f per mm": times(0.1, "total_decay", "fishing_decay"),
            "k and f swapped": swapped("total_decay", "fishing_decay"),
            "growth in mm": times(10, "growth"),
            "the first length in mm": times(10, "first_length"),
            "growth and the first length swapped": swapped("growth", "first_length"),
            "the error in percent": times(100, "cv"),
        },
    )
}
