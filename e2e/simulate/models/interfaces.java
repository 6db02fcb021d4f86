package interfaces;

import com.fasterxml.jackson.annotation.*;
import java.util.*;

interface Owned { @JsonIgnore Root getOwner(); @JsonProperty("label") String getName(); }
@JsonIgnoreType interface Internal {}
class Root { public Long id; public List<Owned> things; public Audit audit; public List<Audit> audits; }
class Audit implements Internal { public String by; }
class Thing implements Owned, java.io.Serializable { private String name; private transient Root owner; private int size;
    @Override public String getName() { return name; } @Override public Root getOwner() { return owner; } public int getSize() { return size; } }
