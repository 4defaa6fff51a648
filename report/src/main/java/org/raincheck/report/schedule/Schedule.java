package org.raincheck.report.schedule;

import java.util.List;

/** A flat table. */
public record Schedule<T>(String title, List<ScheduleColumn<T>> columns, List<T> rows) {}
