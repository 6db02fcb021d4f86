package getters;

import com.fasterxml.jackson.annotation.*;
import java.util.*;

class Root { private String mName; private Long id; private boolean enabled; private Boolean verified; private String iban; private List<String> roles; protected String quiet; private String uRL; private boolean hasKids; private String nick;
    public Long getID() { return id; }
    public String getName() { return mName; }
    public boolean getEnabled() { return enabled; }
    public Boolean isVerified() { return verified; }
    public String getIBAN() { return iban; }
    @JsonProperty(access = JsonProperty.Access.READ_ONLY) public List<String> getRoles() { return roles; }
    String getQuiet() { return quiet; }
    public boolean hasKids() { return hasKids; }
    public String getNick(int length) { return nick; }
    public static String getStatic() { return "s"; }
    public void getNothing() {}
    @Override public String toString() { return "Root{" + "id=" + id + '}'; } }
