package app.tiffin.imports.plan;

import app.tiffin.imports.model.ImportRow;
import app.tiffin.imports.store.Rows;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.FutureTask;

/** Plans each page of rows on another thread while the one before it is written. A file of one page needs no thread. */
final class PagesAhead {
    private final Iterator<ImportRow> planned;
    private FutureTask<List<ImportRow>> coming;

    PagesAhead(Iterator<ImportRow> planned) {
        this.planned = planned;
        this.coming = new FutureTask<>(this::plan);
    }

    /** Empty after the last. */
    List<ImportRow> next() {
        List<ImportRow> page = await(coming);
        coming = new FutureTask<>(this::plan);
        if (page.size() == Rows.PAGE) {
            ForkJoinPool.commonPool().execute(coming);
        }
        return page;
    }

    private List<ImportRow> plan() {
        List<ImportRow> page = new ArrayList<>();
        while (page.size() < Rows.PAGE && planned.hasNext()) {
            page.add(planned.next());
        }
        return page;
    }

    /** It runs here unless another thread has begun it. What it throws is thrown as it is, a lack of memory too. */
    private static List<ImportRow> await(FutureTask<List<ImportRow>> task) {
        task.run();
        try {
            return task.get();
        } catch (ExecutionException failure) {
            if (failure.getCause() instanceof Error error) {
                throw error;
            }
            throw failure.getCause() instanceof RuntimeException fault ? fault : new IllegalStateException(failure);
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(stopping);
        }
    }
}
