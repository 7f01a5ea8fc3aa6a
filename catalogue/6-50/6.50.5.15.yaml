format: 1
label: "6.50.5.15"
order: 6
weight: 50
max_entry: 5
representative: [[-5,-4,-2,-2,-1,0], [-4,2,1,3,4,-2], [-2,0,5,1,-2,4], [-2,5,0,-4,-2,-1], [-1,2,-4,4,-3,2], [0,-1,2,2,-4,-5]]
primitive: true
components: ["6.50.5.15"]
transpose: "6.50.5.13"
cardinality: "530841600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [3,-5,-1,6,2,-4], columns: [-3,-6,1,5,-4,2]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
