package org.pondplan.search;

import org.pondplan.pond.Harvest;

/** One day's harvest on a poor and a good farm, and what is expected over all farms. */
public record Outlook(Harvest expected, Harvest poor, Harvest good) {}
