"""Read a table of landings as governments publish it, by its structure and not by its headers.

Such a table is a rectangle of figures with a tree of labels above it and another to its left::

    年次        合計   魚類
                       計    あじ類              ぶり類   前年比
                             まあじ  むろあじ類
                t      t     t       t           t        %
    平.30(2018) 725    725   385     80          260      104

1. `rectangles` finds the figures, and so the rows above them and the columns beside them.
2. `lines` gives each row and each column its path of labels, such as 魚類, あじ類, まあじ, t, and reads each label as a
   period, a name, a unit, a total or a figure of another sort. Rows and columns are treated alike.
3. `sums` leaves out the lines that are totals of others, and checks them.
4. `name_roles` says whether the names are markets, species, gears or grades.
5. `listing` writes a record for each figure that is left. That plain list is then read like any other.

Any step gives up with `NotPublishedError` on what it does not fully understand. The reading by headers always comes
first, and `choice` says when this one is to replace it.
"""
