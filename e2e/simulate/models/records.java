package records;

import com.fasterxml.jackson.annotation.*;
import java.util.*;

class Root { public String name; public Money price; public List<Line> lines; @JsonUnwrapped(suffix = "_2") public Money second; public Pair<String, String> pair; }
record Money(double amount, String currencyCode) { Money { } public static Money zero() { return new Money(0, ""); } }
@JsonInclude(JsonInclude.Include.NON_NULL) @JsonIgnoreProperties(ignoreUnknown = true)
record Line(int quantity, boolean isGift, @JsonIgnoreProperties({"lines", "pair"}) Root order, String note) {}
record Pair<A, B>(A left, B right) {}
