package org.scomber.validation.tmb;

import java.nio.file.Path;
import java.util.Locale;
import org.scomber.ad.Model;
import org.scomber.ad.Var;

/** Six models from the examples of TMB (Kristensen et al. 2016), written from their equations with the public API. */
public enum TmbExample {
    THETALOG,
    MVRW,
    ORANGE_BIG,
    SOCATT,
    SPATIAL,
    AR1_4D;

    /** Such as {@code orange-big}. */
    public String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Reads its table, the CSV file in a folder that is named by its key. */
    public Columns data(Path folder) {
        return Columns.read(folder.resolve(key() + ".csv"));
    }

    /** Writes it into an empty model, and gives its random effects. */
    public Var[] write(Model model, Columns data) {
        return switch (this) {
            case THETALOG -> Thetalog.write(model, data);
            case MVRW -> Mvrw.write(model, data);
            case ORANGE_BIG -> OrangeBig.write(model, data);
            case SOCATT -> Socatt.write(model, data);
            case SPATIAL -> Spatial.write(model, data);
            case AR1_4D -> Ar1Lattice.write(model, data);
        };
    }
}
