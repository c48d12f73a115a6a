package org.devlog.siteimport.syntax.markdown;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Node;
import org.devlog.format.markdown.syntax.Nodes;

/** Finds the fenced code blocks of a text in its syntax tree. */
public final class Fences {
    private Fences() {}

    /**
     * One fenced code block.
     *
     * @param opening its first line, as it was typed
     * @param info the text after the opening fence, which starts with the language
     * @param code the text between the fences, without the indentation of a list or the marks of a quotation
     */
    public record Fence(String opening, String info, String code) {
        public String language() {
            return info.replace('\t', ' ').split(" ", 2)[0];
        }
    }

    /** The text may be the inside of a shortcode, which is indented or has blocks that are not placed yet. */
    public static List<Fence> in(String markdown) {
        List<Fence> fences = new ArrayList<>();
        Nodes.walk(parse(markdown), node -> {
            if (node instanceof FencedCodeBlock block) {
                fences.add(fenceOf(block));
            }
        });
        return fences;
    }

    /** Returns the block if the text holds nothing else. */
    public static Optional<Fence> only(String markdown) {
        return parse(markdown).getFirstChild() instanceof FencedCodeBlock block && block.getNext() == null
                ? Optional.of(fenceOf(block))
                : Optional.empty();
    }

    private static Node parse(String markdown) {
        return Prose.FENCES_ONLY.parse(BlockLayout.place(Markup.dedented(markdown)));
    }

    private static Fence fenceOf(FencedCodeBlock block) {
        String opening = block.getFenceCharacter().repeat(block.getOpeningFenceLength()) + block.getInfo();
        return new Fence(opening, block.getInfo(), block.getLiteral());
    }
}
