package xix.model.surs;

import java.io.Serializable;
import xix.model.table.Means;
import xix.model.table.Personal;

/** Tells that two member identifiers are one person, so that the warehouse need hold no Social Security number. */
public record MemberKey(
        @Means("The member") @Personal String memberId,

        @Means("A keyed hash of the Social Security number, or a master person index") @Personal
        String personKey)
        implements Serializable {}
