format: 1
label: "6.32.4.5"
order: 6
weight: 32
max_entry: 4
representative: [[-4,-3,-2,-1,-1,-1], [-2,0,2,-2,2,4], [-2,1,4,1,-3,-1], [-2,2,-2,4,0,2], [-2,3,0,-1,3,-3], [0,-3,2,3,3,-1]]
primitive: true
components: ["6.32.4.5"]
transpose: "6.32.4.5"
cardinality: "530841600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [3,-4,-1,2,6,-5], columns: [-3,5,1,6,-2,-4]}]
transpose_witness: {rows: [4,-1,6,-3,2,5], columns: [-4,-6,2,-3,5,1], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
