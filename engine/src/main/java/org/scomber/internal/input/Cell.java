package org.scomber.internal.input;

/**
 * One cell of a file, without outer spaces.
 *
 * @param isNumber whether a workbook stores it as a number, which has a decimal point whatever the sheet shows
 */
record Cell(String text, int line, boolean isNumber) {
    boolean isEmpty() {
        return text.isEmpty();
    }
}
