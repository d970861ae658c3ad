package app.tiffin.statement.pdf.text;

import com.oracle.svm.core.annotate.Substitute;
import com.oracle.svm.core.annotate.TargetClass;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.filter.DecodeOptions;
import org.apache.pdfbox.filter.DecodeResult;

/**
 * Cuts PDFBox's picture decoders out of the native image. {@link BoundedParser} never lets them run, but the image
 * builder cannot know that, and would bring in ImageIO and AWT.
 */
@SuppressWarnings("DoNotCallSuggester")
final class NativeImageFilters {

    private static final String UNUSED = "Pictures are not decoded.";

    private NativeImageFilters() {}

    @TargetClass(className = "org.apache.pdfbox.filter.DCTFilter")
    static final class Jpeg {
        @Substitute
        DecodeResult decode(InputStream in, OutputStream out, COSDictionary stream, int at, DecodeOptions options)
                throws IOException {
            throw new IOException(UNUSED);
        }
    }

    @TargetClass(className = "org.apache.pdfbox.filter.JPXFilter")
    static final class Jpeg2000 {
        @Substitute
        DecodeResult decode(InputStream in, OutputStream out, COSDictionary stream, int at, DecodeOptions options)
                throws IOException {
            throw new IOException(UNUSED);
        }
    }

    @TargetClass(className = "org.apache.pdfbox.filter.JBIG2Filter")
    static final class Jbig2 {
        @Substitute
        DecodeResult decode(InputStream in, OutputStream out, COSDictionary stream, int at, DecodeOptions options)
                throws IOException {
            throw new IOException(UNUSED);
        }
    }
}
