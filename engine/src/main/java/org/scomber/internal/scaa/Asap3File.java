package org.scomber.internal.scaa;

import java.util.List;
import java.util.Map;

/**
 * An input file of ASAP 3, as the keys of an {@code scaa} case.
 *
 * @param keys {@code stock}, {@code fleet} and {@code index}, as maps, lists, strings, numbers, booleans and grids
 * @param notCarriedOver the settings of the file that the keys leave out, a phrase each
 * @param toReplace what the model lacks in a fleet or index that is in use, and the key that the case must give for it
 */
public record Asap3File(Map<String, Object> keys, List<String> notCarriedOver, List<String> toReplace) {
    /**
     * Reads a file's text.
     *
     * @param origin what to call it in a message
     * @throws org.scomber.InputException if it is cut short or malformed, with the line and the item expected there
     */
    public static Asap3File read(String text, String origin) {
        return new Asap3Reader(text, origin).read();
    }
}
