package generics;

import com.fasterxml.jackson.annotation.*;
import java.util.*;

abstract class Tree<T extends Tree<T>> { @JsonBackReference protected transient T parent; @JsonManagedReference protected List<T> children;
    public T getParent() { return parent; } public List<T> getChildren() { return children; } }
class Root extends Tree<Root> { @lombok.Getter private Long id; @lombok.Getter private Box<String> label; }
class Box<V> { @JsonInclude(JsonInclude.Include.NON_EMPTY) public V value; public boolean full; }
