package wildcards;

import com.fasterxml.jackson.annotation.*;
import java.math.BigDecimal;
import java.util.*;
import javax.persistence.*;
import static com.fasterxml.jackson.annotation.JsonInclude.Include.*;
import static com.fasterxml.jackson.annotation.JsonProperty.Access.WRITE_ONLY;

@Entity @JsonInclude(NON_EMPTY)
class Root {
    private static final long serialVersionUID = 1L;
    public static final String KIND = "shop";
    @Id public Long id;
    @JsonProperty(access = WRITE_ONLY) public String password;
    @JsonProperty(value = "shop_name", required = true) public String name;
    @JsonInclude(ALWAYS) public String note; // @JsonIgnore
    /* @JsonIgnore */ public BigDecimal balance;
    @OneToMany(mappedBy = "shop", cascade = {CascadeType.ALL})
    @JsonIgnoreProperties(value = {"shop", "cost"}, allowSetters = true)
    public Set<Item> items = new LinkedHashSet<>();
}
class Item { public long id; public double cost, weight; public float ratio; public char grade; @ManyToOne public Root shop; }
