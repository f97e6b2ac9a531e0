package xix.reports.surs.study;

import java.util.List;

/**
 * One subject's lines.
 *
 * @param lines a list for each counterpart
 * @param cells each counterpart's case-mix cell
 */
record Caseload(Subject subject, List<List<Line>> lines, List<String> cells) {}
