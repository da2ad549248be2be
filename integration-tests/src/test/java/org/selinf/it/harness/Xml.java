package org.selinf.it.harness;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** An XML document, or a node of one, queried by XPath. */
public record Xml(Node node) {
    public static Xml parse(byte[] content) throws IOException {
        try {
            return new Xml(
                    DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(new ByteArrayInputStream(content)));
        } catch (ParserConfigurationException | SAXException e) {
            throw new IOException("Not well-formed XML", e);
        }
    }

    public List<Xml> all(String xpath) {
        try {
            NodeList nodes =
                    (NodeList) XPathFactory.newInstance().newXPath().evaluate(xpath, node, XPathConstants.NODESET);
            return IntStream.range(0, nodes.getLength())
                    .mapToObj(i -> new Xml(nodes.item(i)))
                    .toList();
        } catch (XPathExpressionException e) {
            throw new IllegalArgumentException(xpath, e);
        }
    }

    public List<String> texts(String xpath) {
        return all(xpath).stream().map(match -> match.node.getTextContent()).toList();
    }

    /** The text of all matches together; empty if there is none. */
    public String text(String xpath) {
        return String.join("", texts(xpath));
    }
}
