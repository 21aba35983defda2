package org.pondplan.report.sheet;

/** The part that a cell plays on its page. Colours are RGB; a fill of -1 is none. */
public enum Look {
    PLAIN(10, false, 0x1F2933, -1),
    TITLE(16, true, 0x0B4F6C, -1),
    NOTE(9, false, 0x52606D, -1),
    HEADING(12, true, 0x0B4F6C, -1),
    HEADER(10, true, 0xFFFFFF, 0x0B4F6C),
    TOTAL(10, true, 0x1F2933, 0xE4EEF2),
    INPUT(10, false, 0x0033CC, 0xFFF8DC),
    SIMULATED(10, false, 0x1B6B3A, 0xEAF6EC),
    OWN(10, false, 0x6B21A8, 0xF3E8FF),
    /** Ruled on all sides, to be written in or read on a photocopy. */
    BOX(10, false, 0, -1),
    BOX_HEADING(9, true, 0, -1),
    STOCKED(9, true, 0xFFFFFF, 0x2F855A),
    GROWING(9, false, 0x1F2933, 0xCDE8F5),
    HARVESTED(9, true, 0x1F2933, 0xF9C784),
    DRY(9, false, 0x52606D, 0xE8E2D5),
    BANNER(14, true, 0xFFFFFF, 0x52606D),
    ALERT(10, true, 0xB42318, -1);

    final int points;
    final boolean bold;
    final int colour;
    final int fill;

    Look(int points, boolean bold, int colour, int fill) {
        this.points = points;
        this.bold = bold;
        this.colour = colour;
        this.fill = fill;
    }
}
