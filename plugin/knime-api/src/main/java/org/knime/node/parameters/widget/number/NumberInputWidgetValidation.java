package org.knime.node.parameters.widget.number;

public interface NumberInputWidgetValidation {
    default boolean isExclusive() {
        throw new UnsupportedOperationException();
    }

    abstract class MinValidation implements NumberInputWidgetValidation {
        public MinValidation() {
            throw new UnsupportedOperationException();
        }

        public static final class IsNonNegativeValidation extends MinValidation {
            private IsNonNegativeValidation() {}
        }

        public static final class IsPositiveIntegerValidation extends MinValidation {
            private IsPositiveIntegerValidation() {}
        }

        public static final class IsPositiveDoubleValidation extends MinValidation {
            private IsPositiveDoubleValidation() {}
        }
    }

    abstract class MaxValidation implements NumberInputWidgetValidation {
        public MaxValidation() {
            throw new UnsupportedOperationException();
        }

        protected abstract double getMax();
    }
}
