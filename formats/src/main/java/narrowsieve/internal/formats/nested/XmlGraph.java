package narrowsieve.internal.formats.nested;

import java.util.List;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import narrowsieve.internal.formats.InputException;
import narrowsieve.internal.formats.ReadOptions;
import narrowsieve.internal.formats.edges.GraphInput;
import narrowsieve.internal.formats.text.Limits;
import narrowsieve.internal.formats.text.Lines;
import narrowsieve.internal.formats.text.Text;
import org.jspecify.annotations.Nullable;

/** Walks over an XML file for the reader that its root element calls for. No DTD or external entity is loaded. */
public final class XmlGraph {
    private static final int MAX_PARSER_MESSAGE = 160;

    /** A format in XML. */
    interface Dialect {
        /** Reads an opening tag, and tells whether its content belongs to the graph's structure. */
        boolean start(String element) throws InputException;

        /** {@code text} is what an element outside the structure holds, if it was asked for. */
        void end(String element, @Nullable String text) throws InputException;

        GraphInput finish() throws InputException;
    }

    private final Lines lines;
    private final ParserText text;
    private final XMLStreamReader xml;
    private @Nullable StringBuilder content;

    /** The parser tells only where an event ends, which is where the next one starts. */
    private int previousEnd;

    private XmlGraph(Lines lines, ParserText text, XMLStreamReader xml) {
        this.lines = lines;
        this.text = text;
        this.xml = xml;
    }

    public static GraphInput read(Lines lines, ReadOptions options) throws InputException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
        // Newer JDKs cap depth and even uses of &amp; below what real files have. With no DTD, nothing can expand.
        for (String limit : List.of("maxElementDepth", "maxGeneralEntitySizeLimit", "totalEntitySizeLimit")) {
            factory.setProperty("http://www.oracle.com/xml/jaxp/properties/" + limit, "0");
        }
        ParserText text = new ParserText(lines);
        try {
            return new XmlGraph(lines, text, factory.createXMLStreamReader(text)).readElements(options);
        } catch (XMLStreamException e) {
            InputException failure = text.failure();
            throw failure != null
                    ? failure
                    : lines.errorAt(
                            text.fileLine(
                                    e.getLocation() == null
                                            ? 0
                                            : e.getLocation().getLineNumber()),
                            "malformed XML: " + cause(e));
        }
    }

    /** Asks for the text of the element that has just started. */
    void keepText() {
        content = new StringBuilder();
    }

    @Nullable
    String attribute(String name) {
        return xml.getAttributeValue(null, name);
    }

    String required(String name) throws InputException {
        String value = attribute(name);
        if (value == null) {
            throw error("<" + xml.getLocalName() + "> has no '" + name + "'");
        }
        return value;
    }

    long line() {
        return text.fileLine(xml.getLocation().getLineNumber());
    }

    /** Where the current tag starts. */
    long firstLine() {
        return text.fileLine(previousEnd);
    }

    InputException error(String cause) {
        return lines.errorAt(line(), cause);
    }

    private GraphInput readElements(ReadOptions options) throws XMLStreamException, InputException {
        while (next() != XMLStreamConstants.START_ELEMENT) {
            // The parser fails if the file ends before its root.
        }
        Dialect dialect = switch (xml.getLocalName()) {
            case "graphml" -> new GraphMlReader(lines, options, this);
            case "gexf" -> new GexfReader(lines, options, this);
            default ->
                throw error("of XML formats only GraphML and GEXF are read, not " + Text.quote(xml.getLocalName()));
        };
        int depth = 1;
        // Elements deeper than this are inside data, whose content is free.
        int structure = Integer.MAX_VALUE;
        while (xml.hasNext()) {
            int event = next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                Limits.nesting(lines, ++depth);
                if (depth < structure && !dialect.start(xml.getLocalName())) {
                    structure = depth;
                }
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                if (depth-- <= structure) {
                    dialect.end(
                            xml.getLocalName(),
                            content == null ? null : content.toString().trim());
                    structure = Integer.MAX_VALUE;
                    content = null;
                }
            } else if (content != null
                    && depth == structure
                    && (xml.isCharacters() || event == XMLStreamConstants.CDATA)) {
                content.append(xml.getText());
            }
        }
        return dialect.finish();
    }

    private int next() throws XMLStreamException, InputException {
        previousEnd = xml.getLocation().getLineNumber();
        int event = xml.next();
        if (event == XMLStreamConstants.DTD || event == XMLStreamConstants.ENTITY_REFERENCE) {
            throw error(
                    "this DOCTYPE is not read, since its entities could change names or load other files; remove it");
        }
        return event;
    }

    /** The parser's own words, without the position that it puts before them. */
    private static String cause(XMLStreamException e) {
        String message = String.valueOf(e.getMessage());
        int start = message.indexOf("Message: ");
        message = start < 0 ? message : message.substring(start + "Message: ".length());
        return Text.escape(message.substring(0, Math.min(message.length(), MAX_PARSER_MESSAGE)));
    }
}
