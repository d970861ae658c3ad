package app.tiffin.imports.send;

import app.tiffin.imports.model.Import;
import app.tiffin.imports.transfer.OtherLegs;
import jakarta.inject.Singleton;

/** Requests the transfer category for the other legs of an import's transfers. */
@Singleton
record TransferAmendments(OtherLegs otherLegs, Amendments amendments) {

    boolean mustWait(Import anImport) {
        return otherLegs.anyOnItsWay(anImport);
    }

    void requestAll(Import anImport) {
        otherLegs.settle(anImport).forEach(amendments::request);
    }
}
