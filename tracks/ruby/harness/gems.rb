# A solution finds only the gems that the site has, whatever else the mentor has installed.
module Xr
  # What comes with Ruby besides its default gems, then what the site's runner adds.
  GEMS_ON_SITE = %w[
    abbrev base64 benchmark bigdecimal csv drb fiddle getoptlong logger matrix minitest mutex_m nkf observer ostruct
    power_assert prime prism pstore racc rake rexml set singleton test-unit tsort
    ast json mandate parser rubocop-ast
  ].freeze

  module OnlyGemsOnSite
    def activate
      return super if GEMS_ON_SITE.include?(name) || Gem::Specification.stubs_for(name).any?(&:default_gem?)

      raise LoadError, "the site's test runner does not have the gem #{name}"
    end
  end
end

Gem::Specification.prepend(Xr::OnlyGemsOnSite)
